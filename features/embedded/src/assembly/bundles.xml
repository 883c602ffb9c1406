<?xml version="1.0" encoding="UTF-8"?>
<!-- Whatever the stand-alone program has, but its command line. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundles</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <!-- Never installed: the framework exports their packages from the caller's class path. -->
    <dependencySet>
      <outputDirectory>shared</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.lipfield:org.lipfield.api</include>
        <include>org.osgi:org.osgi.service.cm</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>watch</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apache.felix:org.apache.felix.fileinstall</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>started</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.lipfield:org.lipfield.api</exclude>
        <exclude>org.osgi:org.osgi.service.cm</exclude>
        <exclude>org.apache.felix:org.apache.felix.fileinstall</exclude>
        <exclude>org.lipfield:standalone</exclude>
        <exclude>org.lipfield:org.lipfield.lib.providers</exclude>
        <exclude>org.lipfield:notices</exclude>
        <exclude>org.lipfield:launcher</exclude>
        <exclude>org.lipfield:org.lipfield.cli</exclude>
        <exclude>info.picocli:picocli</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
        <exclude>org.osgi:osgi.*</exclude>
        <exclude>org.osgi:org.osgi.namespace.*</exclude>
        <exclude>org.codehaus.mojo:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
