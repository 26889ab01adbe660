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

  <artifactId>newsmill-library</artifactId>
  <description>The analyses and the WARC data source for Java, Scala, SQL and PySpark, in one jar.</description>

  <properties>
    <icu.part>com/**</icu.part>
  </properties>

  <!-- The jar holds what is optional here, so a project that depends on it gets nothing else. -->
  <dependencies>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>common</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>entity-graph</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>lda-trends</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>similarity</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>warc-counter</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>newsmill-library</finalName>
    <resources>
      <resource>
        <directory>src/main/python</directory>
        <excludes>
          <exclude>**/__pycache__/**</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <configuration>
              <!-- The shaded jar is the artifact itself. -->
              <outputFile combine.self="override"/>
              <!-- Only the commands use Solr and draw reports. -->
              <artifactSet>
                <excludes>
                  <exclude>org.apache.solr:*</exclude>
                  <exclude>org.eclipse.jetty*:*</exclude>
                  <exclude>org.webjars.npm:*</exclude>
                </excludes>
              </artifactSet>
              <!-- A user may have other versions of these. OpenNLP's model, and the native code of
                   SQLite and libdeflate, name their classes, which therefore cannot move. -->
              <relocations combine.children="append">
                <relocation>
                  <pattern>com.carrotsearch</pattern>
                  <shadedPattern>dev.newsmill.shaded.com.carrotsearch</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.samskivert</pattern>
                  <shadedPattern>dev.newsmill.shaded.com.samskivert</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>crawlercommons</pattern>
                  <shadedPattern>dev.newsmill.shaded.crawlercommons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>de.siegmar</pattern>
                  <shadedPattern>dev.newsmill.shaded.de.siegmar</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>it.unimi.dsi</pattern>
                  <shadedPattern>dev.newsmill.shaded.it.unimi.dsi</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>morfologik</pattern>
                  <shadedPattern>dev.newsmill.shaded.morfologik</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>nl.cwts</pattern>
                  <shadedPattern>dev.newsmill.shaded.nl.cwts</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.lucene</pattern>
                  <shadedPattern>dev.newsmill.shaded.org.apache.lucene</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.netpreserve</pattern>
                  <shadedPattern>dev.newsmill.shaded.org.netpreserve</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.tartarus</pattern>
                  <shadedPattern>dev.newsmill.shaded.org.tartarus</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>ua.net.nlp</pattern>
                  <shadedPattern>dev.newsmill.shaded.ua.net.nlp</shadedPattern>
                </relocation>
              </relocations>
              <transformers combine.self="override">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- The reference: only the library's entries, from the modules that they are in. -->
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <doctitle>The newsmill library</doctitle>
                  <show>public</show>
                  <doclint>all,-missing</doclint>
                  <quiet>true</quiet>
                  <detectOfflineLinks>false</detectOfflineLinks>
                  <sourcepath>../../common/src/main/java;../../jobs/entity-graph/src/main/java;../../jobs/lda-trends/src/main/java;../../jobs/similarity/src/main/java;../../jobs/warc-counter/src/main/java</sourcepath>
                  <sourceFileIncludes>
                    <include>dev/newsmill/UserError.java</include>
                    <include>**/api/ArticleReader.java</include>
                    <include>**/api/Operation.java</include>
                    <include>**/entitygraph/EntityLinker.java</include>
                    <include>**/ldatrends/Topics*.java</include>
                    <include>**/similarity/Duplicates.java</include>
                    <include>**/similarity/Neighbors.java</include>
                    <include>**/source/ArticleExtraction.java</include>
                    <include>**/source/WarcDataSource.java</include>
                  </sourceFileIncludes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
