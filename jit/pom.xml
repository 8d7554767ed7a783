<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tailcast</groupId>
    <artifactId>tailcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailcast-jit</artifactId>
  <description>Compiles bytecode to JVM classes.</description>

  <properties>
    <!-- The machine finds this module as a service, so all that it has to document is internal. -->
    <javadoc.hidden/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-vm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
  </dependencies>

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
