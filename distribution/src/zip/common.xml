<?xml version="1.0" encoding="UTF-8"?>
<!-- What the plain zip and both packages hold. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${root.directory}/target/gasattest.jar</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/LIBRARIES.txt</source>
      <fileMode>0644</fileMode>
      <lineEnding>lf</lineEnding>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${root.directory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</component>
