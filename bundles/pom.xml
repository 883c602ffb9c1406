<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>lipfield</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>
  <description>The Lipfield bundles</description>

  <modules>
    <module>api</module>
    <module>contract</module>
    <module>mesh-gmsh</module>
    <module>mesh-abaqus</module>
    <module>mesh-unv</module>
    <module>mesh-med</module>
    <module>mesh-exodus</module>
    <module>lipmesh</module>
    <module>laws</module>
    <module>bounds</module>
    <module>sparse</module>
    <module>petsc</module>
    <module>projector-active-set</module>
    <module>projector-interior-point</module>
    <module>projector-warm-start</module>
    <module>damage</module>
    <module>refiner</module>
    <module>simulation</module>
    <module>output</module>
    <module>cli</module>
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
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
