<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crier</groupId>
    <artifactId>crier</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>importer</artifactId>
  <description>Takes over the Python bot's data. It runs on the formatter's class path, without Quarkus.</description>

  <dependencies>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>formatter-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>importer</finalName>
  </build>
</project>
