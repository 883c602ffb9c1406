<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of a .kar: a Maven repository with the features and every bundle that they name. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>repository</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/features.xml</source>
      <outputDirectory>org/lipfield/${project.artifactId}/${project.version}</outputDirectory>
      <destName>${project.artifactId}-${project.version}-features.xml</destName>
      <filtered>true</filtered>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>.</outputDirectory>
      <outputFileNameMapping>${artifact.groupIdPath}/${artifact.artifactId}/${artifact.version}/${artifact.artifactId}-${artifact.version}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.lipfield:org.lipfield.*</include>
        <include>org.locationtech.jts:jts-core</include>
        <include>com.fasterxml.jackson.core:jackson-core</include>
        <include>info.picocli:picocli</include>
        <include>org.apache.felix:org.apache.felix.scr</include>
        <include>org.osgi:org.osgi.service.component</include>
        <include>org.osgi:org.osgi.util.*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
