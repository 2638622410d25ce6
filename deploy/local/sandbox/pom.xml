<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crier</groupId>
    <artifactId>crier</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>sandbox</artifactId>
  <description>A strict local stand-in for Telegram, with a chat page</description>

  <dependencies>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>common-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>telegram-client</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
