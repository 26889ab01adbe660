<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.newsmill</groupId>
    <artifactId>newsmill</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>notices</artifactId>
  <packaging>pom</packaging>
  <description>The licences of all that is shaded into the jobs' and the library's jars, for the release archive.</description>

  <dependencies>
    <dependency>
      <!-- It needs some jobs, so Maven has started all of them before it starts this module. -->
      <groupId>dev.newsmill</groupId>
      <artifactId>newsmill-library</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>onnx</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Maven has no wildcard for "all jobs". This makes each job in the parent pom's list a
             dependency, and waits for it, so that this module and the launcher's tests come after. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>depend-on-jobs</id>
            <phase>initialize</phase>
            <goals>
              <goal>bsh-property</goal>
            </goals>
            <configuration>
              <source><![CDATA[
                for (job : session.getProjects()) {
                  if (!job.hasParent() || !job.getParent().getArtifactId().equals("jobs")) continue;
                  while (session.getResult().getBuildSummary(job) == null && !session.getResult().hasExceptions()) {
                    if (!session.isParallel()) {
                      throw new IllegalStateException("List " + job.getArtifactId() + " before deploy/notices in pom.xml.");
                    }
                    Thread.sleep(100);
                  }
                }
                if (session.getResult().hasExceptions()) throw new IllegalStateException("Another module failed.");

                for (module : project.getParent().getModules()) {
                  if (!module.startsWith("jobs/")) continue;
                  dependency = new org.apache.maven.model.Dependency();
                  dependency.setGroupId(project.getGroupId());
                  dependency.setArtifactId(module.substring("jobs/".length()));
                  dependency.setVersion(project.getVersion());
                  dependency.setScope("compile");
                  project.getDependencies().add(dependency);
                }
                // Or Maven would keep the dependencies that it read from this file.
                project.setDependencyArtifacts(null);
              ]]></source>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <force>true</force>
              <acceptPomPackaging>true</acceptPomPackaging>
              <excludedGroups>dev\.newsmill</excludedGroups>
              <includedScopes>compile,runtime</includedScopes>
              <failOnMissing>true</failOnMissing>
              <overrideUrl>${project.baseUri}licenses.properties</overrideUrl>
              <sortArtifactByName>true</sortArtifactByName>
              <outputDirectory>${project.build.directory}/notices</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>licence-files</id>
            <phase>package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>dev.newsmill</excludeGroupIds>
              <includes>**/LICENSE*,**/NOTICE*,**/*.LICENSE.txt,**/nlp/README,**/COPYING*,ThirdPartyNotices.txt,**/licenses/**</includes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <outputDirectory>${project.build.directory}/notices</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
