<?xml version="1.0" encoding="UTF-8"?>
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <!-- Copied as bytes, since the launcher is in code page 866. It acts by its own name. -->
    <file>
      <source>${root.directory}/gasattest.cmd</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${root.directory}/gasattest.cmd</source>
      <destName>gasattest-serve.cmd</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>
</component>
