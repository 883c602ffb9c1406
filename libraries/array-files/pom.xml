<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>libraries</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>org.lipfield.lib.arrayfiles</artifactId>
  <description>Reads the arrays of HDF5 and netCDF files, and checks what their headers claim</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.lib.meshreading</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.jhdf</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
