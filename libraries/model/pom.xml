<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>libraries</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.lipfield.lib.model</artifactId>
  <description>A body, its materials, its loads and how it is solved, as values</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.topology</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
