<?xml version="1.0" encoding="UTF-8"?>
<!-- Laid out like a checkout, so that the manual's commands hold for both; only the jars are in lib/. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>conf/**</include>
        <include>docs/**</include>
        <include>deploy/airflow/*.*</include>
        <include>deploy/oozie/**</include>
        <include>deploy/samples/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/notices/target/notices</directory>
      <outputDirectory>notices</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/notices/texts</directory>
      <outputDirectory>notices</outputDirectory>
    </fileSet>
  </fileSets>

  <moduleSets>
    <moduleSet>
      <!-- The shaded jar of every other module. -->
      <useAllReactorProjects>true</useAllReactorProjects>
      <excludes>
        <exclude>dev.newsmill:bench</exclude>
        <exclude>dev.newsmill:launcher</exclude>
        <exclude>dev.newsmill:*-runtime</exclude>
      </excludes>
      <sources>
        <includeModuleDirectory>false</includeModuleDirectory>
        <fileSets>
          <fileSet>
            <directory>target</directory>
            <outputDirectory>lib</outputDirectory>
            <includes>
              <include>newsmill-*.jar</include>
            </includes>
            <excludes>
              <exclude>*-javadoc.jar</exclude>
            </excludes>
          </fileSet>
        </fileSets>
      </sources>
    </moduleSet>
  </moduleSets>

  <files>
    <file>
      <source>newsmill</source>
      <outputDirectory>deploy</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>target/newsmill-launcher.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
</assembly>
