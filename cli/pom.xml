<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tailcast</groupId>
    <artifactId>tailcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailcast-cli</artifactId>
  <description>The tailcast command.</description>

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
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-jit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-debugger</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-lattice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-repl</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/tailcast.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.tailcast.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
