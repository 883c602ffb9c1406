<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.lipfield.damage</artifactId>
  <description>The damage update that hosts call</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.internal</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.laws</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.bounds</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.sparse</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lipmesh</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.projector.interior.point</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.projector.warm.start</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
