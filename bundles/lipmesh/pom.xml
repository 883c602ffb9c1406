<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.lipfield.lipmesh</artifactId>
  <description>Builds the Lip-mesh: triangles with JTS, or links between neighbours</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.numerics</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.topology</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>
</project>
