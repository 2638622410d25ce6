<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crier</groupId>
    <artifactId>crier</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>all-in-one</artifactId>
  <description>The four services as one application, for a small server</description>

  <dependencies>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>ingest-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>formatter-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>dispatcher-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>bot-gateway</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
