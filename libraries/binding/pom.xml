<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>libraries</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.lipfield.lib.binding</artifactId>
  <description>A definition and a mesh to a model</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.refinement</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.topology</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.providers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.fem</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.casefile</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.laws</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lipmesh</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
