<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>toy</artifactId>
  <version>1.0</version>
  <description>A small gradually typed language for Tailcast.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- In an installed Tailcast it is lib/tailcast.jar. -->
    <tailcast.jar>${project.basedir}/../../cli/target/tailcast.jar</tailcast.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast</artifactId>
      <version>0.1.0</version>
      <scope>system</scope>
      <systemPath>${tailcast.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>toy</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
    </plugins>
  </build>
</project>
