<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lipfield-archive</artifactId>
  <packaging>pom</packaging>
  <description>The stand-alone program, with all that a plugin or a host needs, as archives</description>

  <properties>
    <archives.skip>false</archives.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>standalone</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>notices</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-embedded</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.contract</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- For the Javadoc. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${archives.skip}</skip>
              <target>
                <ant antfile="extras.xml" dir="${project.basedir}">
                  <property name="version" value="${project.version}"/>
                  <property name="extras" value="${project.build.directory}/extras"/>
                  <property name="notices" value="${org.lipfield:notices:jar}"/>
                  <property name="api" value="${org.lipfield:org.lipfield.api:jar}"/>
                  <property name="contract" value="${org.lipfield:org.lipfield.contract:jar}"/>
                  <property name="embedded" value="${org.lipfield:lipfield-embedded:jar}"/>
                  <reference refid="maven.compile.classpath"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>src/assembly/archives.xml</descriptors>
              <finalName>lipfield-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <tarLongFileMode>posix</tarLongFileMode>
              <recompressZippedFiles>false</recompressZippedFiles>
              <skipAssembly>${archives.skip}</skipAssembly>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
