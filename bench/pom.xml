<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.newsmill</groupId>
    <artifactId>newsmill</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>bench</artifactId>
  <description>The Java contenders of the benchmarks.</description>

  <properties>
    <main.class>dev.newsmill.bench.Contenders</main.class>
    <icu.part>com/**</icu.part>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>entity-graph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.graphframes</groupId>
      <artifactId>graphframes-spark3_2.12</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.graphframes</groupId>
      <artifactId>graphframes-graphx-spark3_2.12</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>warc-counter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>lda-trends</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>similarity</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Beside the jar and not in it, for the licences of what it needs. -->
      <groupId>cc.mallet</groupId>
      <artifactId>mallet</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-mllib_2.12</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>runtime-jars</id>
            <configuration>
              <includeScope>provided</includeScope>
              <includeArtifactIds>graphframes-spark3_2.12,graphframes-graphx-spark3_2.12,mallet,trove4j</includeArtifactIds>
              <outputDirectory>${project.build.directory}/peers</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
