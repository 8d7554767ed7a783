<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tailcast</groupId>
    <artifactId>tailcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailcast-lattice</artifactId>
  <description>Times the less precisely typed variants of a program.</description>

  <dependencies>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-vm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-bytecode-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-jit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
