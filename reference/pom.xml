<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gasattest</groupId>
    <artifactId>gasattest-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>reference</artifactId>
  <description>The vocabulary and the reference equations of state</description>

  <properties>
    <!-- The solvers are tested as they run: with their loops vectorised and their scratch objects gone. -->
    <argLine>-XX:+UseSerialGC</argLine>
    <forkCount>1</forkCount>
  </properties>
</project>
