<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip that is unpacked into ImageJ's or Fiji's folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>macros</directory>
      <outputDirectory>macros/Pantograph</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
