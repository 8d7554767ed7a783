<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tailcast</groupId>
    <artifactId>tailcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailcast-vm</artifactId>
  <description>Loads, verifies and runs bytecode.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
