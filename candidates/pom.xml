<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gasattest</groupId>
    <artifactId>gasattest-parent</artifactId>
    <version>1.1.0</version>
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
</project>
