<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.newsmill</groupId>
    <artifactId>jobs</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nyt-collector</artifactId>
  <description>Collects articles of the New York Times.</description>

  <properties>
    <main.class>dev.newsmill.nytcollector.NytCollector</main.class>
    <!-- It reads no articles, and makes no terms. -->
    <jar.excludes>${libraries.terms},${libraries.reader}</jar.excludes>
    <icu.part>${icu.charsets}</icu.part>
    <jar.max.megabytes>9</jar.max.megabytes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-api</artifactId>
      <version>${spark.log4j.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
      <version>${spark.log4j.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
