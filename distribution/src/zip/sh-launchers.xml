<?xml version="1.0" encoding="UTF-8"?>
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${root.directory}/gasattest</source>
      <fileMode>0755</fileMode>
      <lineEnding>lf</lineEnding>
    </file>
    <file>
      <source>${project.basedir}/src/zip/gasattest-serve.command</source>
      <fileMode>0755</fileMode>
      <lineEnding>lf</lineEnding>
    </file>
  </files>
</component>
