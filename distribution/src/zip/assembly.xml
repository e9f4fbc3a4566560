<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
    <componentDescriptor>sh-launchers.xml</componentDescriptor>
    <componentDescriptor>cmd-launchers.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
