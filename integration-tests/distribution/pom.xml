<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>distribution-tests</artifactId>
  <description>Installs the features into a real Karaf and a real Eclipse application, and solves with them</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-karaf</artifactId>
      <version>${project.version}</version>
      <type>kar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-eclipse</artifactId>
      <version>${project.version}</version>
      <type>zip</type>
      <classifier>site</classifier>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf</groupId>
      <artifactId>apache-karaf</artifactId>
      <version>4.4.10</version>
      <type>tar.gz</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.tycho</groupId>
      <artifactId>tycho-bundles-external</artifactId>
      <version>${p2.version}</version>
      <type>zip</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>probe</finalName>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd>Import-Package: !org.jspecify.*, *</bnd>
        </configuration>
        <executions>
          <execution>
            <id>default-jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>platforms</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <target>
                <ant antfile="platforms.xml" dir="${project.basedir}">
                  <property name="version" value="${project.version}"/>
                  <property name="target" value="${project.build.directory}"/>
                  <property name="kar" value="${org.lipfield:lipfield-karaf:kar}"/>
                  <property name="site" value="${org.lipfield:lipfield-eclipse:zip:site}"/>
                  <property name="karaf.tar" value="${org.apache.karaf:apache-karaf:tar.gz}"/>
                  <property name="p2.zip" value="${org.eclipse.tycho:tycho-bundles-external:zip}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <build.directory>${project.build.directory}</build.directory>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
