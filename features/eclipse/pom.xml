<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lipfield-eclipse</artifactId>
  <packaging>pom</packaging>
  <description>The Eclipse features, and a p2 site that holds them with all their bundles</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-karaf</artifactId>
      <version>${project.version}</version>
      <type>kar</type>
    </dependency>
    <dependency>
      <groupId>org.eclipse.tycho</groupId>
      <artifactId>tycho-bundles-external</artifactId>
      <version>${p2.version}</version>
      <type>zip</type>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>site</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="archive" value="${project.build.directory}/lipfield-${project.version}-site.zip"/>
                <ant antfile="site.xml" dir="${project.basedir}">
                  <property name="version" value="${project.version}"/>
                  <property name="target" value="${project.build.directory}"/>
                  <property name="kar" value="${org.lipfield:lipfield-karaf:kar}"/>
                  <property name="p2.zip" value="${org.eclipse.tycho:tycho-bundles-external:zip}"/>
                </ant>
                <attachartifact file="${archive}" type="zip" classifier="site"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
