<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gasattest</groupId>
    <artifactId>gasattest-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>candidates</artifactId>
  <description>The methods under attestation, and the other calculations of the standards</description>

  <dependencies>
    <dependency>
      <groupId>org.gasattest</groupId>
      <artifactId>reference</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- The tests share two helpers with those of reference. A test jar would be missing from the launcher's build. -->
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${root.directory}/reference/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>org/gasattest/candidates/**/*.java</include>
                <include>**/ExternalData.java</include>
                <include>**/Refusals.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
