<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.newsmill</groupId>
    <artifactId>jobs</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>entity-graph</artifactId>
  <description>Finds the entities in articles, and the Wikipedia graph that joins them.</description>

  <properties>
    <main.class>dev.newsmill.entitygraph.EntityGraph</main.class>
    <!-- It reads articles, but makes no terms. -->
    <jar.excludes>${libraries.terms}</jar.excludes>
    <icu.part>${icu.charsets}</icu.part>
    <jar.max.megabytes>21</jar.max.megabytes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>nl.cwts</groupId>
      <artifactId>networkanalysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.opennlp</groupId>
      <artifactId>opennlp-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.opennlp</groupId>
      <artifactId>opennlp-models-pos-en</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-collections4</artifactId>
      <version>${spark.commons-collections4.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
