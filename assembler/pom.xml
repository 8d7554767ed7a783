<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tailcast</groupId>
    <artifactId>tailcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailcast-assembler</artifactId>
  <description>Assembly text to bytecode, and back.</description>

  <dependencies>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-vm</artifactId>
    </dependency>
  </dependencies>
</project>
