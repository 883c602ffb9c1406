<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>lipfield</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>libraries</artifactId>
  <packaging>pom</packaging>
  <description>Private code. bnd copies it into the bundles that use it; it is never installed or exported</description>

  <modules>
    <module>numerics</module>
    <module>text</module>
    <module>topology</module>
    <module>refinement</module>
    <module>mesh-reading</module>
    <module>array-files</module>
    <module>providers</module>
    <module>result-files</module>
    <module>model</module>
    <module>fem</module>
    <module>casefile</module>
    <module>binding</module>
    <module>analysis</module>
    <module>adaptation</module>
    <module>diagnostics</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.lipfield</groupId>
        <artifactId>target-platform</artifactId>
        <version>${project.version}</version>
        <scope>import</scope>
        <type>pom</type>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
