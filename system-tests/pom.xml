<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crier</groupId>
    <artifactId>crier</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>system-tests</artifactId>
  <description>The packaged services as real processes on a real broker</description>

  <dependencies>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>common-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.crier</groupId>
      <artifactId>sandbox</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
