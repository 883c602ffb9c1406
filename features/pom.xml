<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>lipfield</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <description>The ways in which Lipfield is installed</description>

  <modules>
    <module>launcher</module>
    <module>standalone</module>
    <module>notices</module>
    <module>embedded</module>
    <module>archive</module>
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
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>distribution</id>
      <modules>
        <module>karaf</module>
        <module>eclipse</module>
      </modules>
    </profile>
  </profiles>
</project>
