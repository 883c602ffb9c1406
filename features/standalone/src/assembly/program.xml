<?xml version="1.0" encoding="UTF-8"?>
<!-- The program, for the folder here and for the archives in features/archive. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>../standalone/src/main/dist/lipfield</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../standalone/src/main/dist/lipfield.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../standalone/src/main/dist/lib</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.lipfield:launcher</include>
        <include>org.apache.felix:org.apache.felix.framework</include>
      </includes>
    </dependencySet>
    <!-- Started with every command. -->
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>*:*:jar:*</include>
      </includes>
      <excludes>
        <exclude>org.lipfield:launcher</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.apache.felix:org.apache.felix.fileinstall</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
        <exclude>org.osgi:osgi.*</exclude>
        <exclude>org.osgi:org.osgi.namespace.*</exclude>
        <exclude>org.codehaus.mojo:*</exclude>
      </excludes>
    </dependencySet>
    <!-- Started only for a plugins folder. -->
    <dependencySet>
      <outputDirectory>bundles/watch</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apache.felix:org.apache.felix.fileinstall</include>
      </includes>
    </dependencySet>
    <!-- Started only for the shell. -->
    <dependencySet>
      <outputDirectory>bundles/shell</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apache.felix:org.apache.felix.gogo.*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</component>
