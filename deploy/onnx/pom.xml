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

  <artifactId>onnx</artifactId>
  <description>ONNX Runtime and a tokenizer, with their native code, for similarity --embeddings.</description>

  <dependencies>
    <dependency>
      <groupId>dev.newsmill</groupId>
      <artifactId>common</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- 1.29 brings a telemetry uploader. -->
      <groupId>com.microsoft.onnxruntime</groupId>
      <artifactId>onnxruntime</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <!-- Later versions need glibc 2.34, which Red Hat 8 and Ubuntu 20.04 lack. -->
      <groupId>ai.djl.huggingface</groupId>
      <artifactId>tokenizers</artifactId>
      <version>0.33.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <configuration>
              <filters combine.children="append">
                <filter>
                  <!-- Only the binding: see Tokenizer. -->
                  <artifact>ai.djl.huggingface:tokenizers</artifact>
                  <includes>
                    <include>**/jni/TokenizersLibrary.class</include>
                    <include>**/jni/CharSpan.class</include>
                    <include>native/lib/linux-*/cpu/*</include>
                    <include>native/lib/osx-aarch64/cpu/*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>com.microsoft.onnxruntime:onnxruntime</artifact>
                  <excludes>
                    <exclude>**/win-x64/**</exclude>
                    <exclude>**/*.dSYM/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers combine.self="override"/>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
