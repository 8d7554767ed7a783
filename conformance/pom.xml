<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tailcast</groupId>
    <artifactId>tailcast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailcast-conformance</artifactId>
  <description>Reference evaluators, program generators, and the tests that span modules.</description>

  <dependencies>
    <dependency>
      <groupId>org.tailcast</groupId>
      <artifactId>tailcast-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Fuzzes one reader with Jazzer; docs/guide/input-limits.md has the command. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.target>gbc</fuzz.target>
        <fuzz.seconds>600</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-ea</argument>
                    <argument>-Xmx1g</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>com.code_intelligence.jazzer.Jazzer</argument>
                    <argument>--target_class=org.tailcast.conformance.fuzz.Fuzzer</argument>
                    <argument>--target_args=${fuzz.target} target/corpus-${fuzz.target}</argument>
                    <argument>--instrumentation_includes=org.tailcast.**</argument>
                    <argument>--reproducer_path=target</argument>
                    <argument>-artifact_prefix=target/</argument>
                    <argument>-max_total_time=${fuzz.seconds}</argument>
                    <argument>-max_len=6000</argument>
                    <argument>-timeout=60</argument>
                    <argument>-rss_limit_mb=0</argument>
                    <argument>target/corpus-${fuzz.target}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
