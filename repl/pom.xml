<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tailcast</groupId>
    <artifactId>tailcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailcast-repl</artifactId>
  <description>The read-eval-print loop.</description>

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
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-assembler</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-jit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
