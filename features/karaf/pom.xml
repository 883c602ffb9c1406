<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lipfield-karaf</artifactId>
  <packaging>pom</packaging>
  <description>The Karaf features, and a .kar that holds them with all their bundles</description>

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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>src/assembly/repository.xml</descriptors>
              <finalName>repository</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>empty-repository</id>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/repository"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>kar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="kar" value="${project.build.directory}/lipfield-${project.version}.kar"/>
                <delete file="${kar}"/>
                <jar destfile="${kar}" basedir="${project.build.directory}" includes="repository/**">
                  <zipfileset src="${org.lipfield:notices:jar}" includes="META-INF/LICENSE META-INF/*NOTICE*"/>
                </jar>
                <attachartifact file="${kar}" type="kar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
