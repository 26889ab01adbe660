<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.newsmill</groupId>
    <artifactId>jobs</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>feed-collector</artifactId>
  <description>Collects the articles of any outlets, by their feeds and sitemaps.</description>

  <properties>
    <main.class>dev.newsmill.feedcollector.FeedCollector</main.class>
    <!-- It reads no articles, and makes no terms. -->
    <jar.excludes>${libraries.terms},${libraries.reader}</jar.excludes>
    <icu.part>${icu.charsets}</icu.part>
    <jar.max.megabytes>10</jar.max.megabytes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.github.crawler-commons</groupId>
      <artifactId>crawler-commons</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
  </dependencies>
</project>
