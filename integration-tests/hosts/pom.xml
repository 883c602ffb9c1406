<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hosts</artifactId>
  <description>Tests of hosts that run no OSGi, plain Java and DOLFINx, from the archive alone</description>

  <properties>
    <lipfield.archives>${project.basedir}/../../features/archive/target</lipfield.archives>
    <lipfield.slow>false</lipfield.slow>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-embedded</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- The jar above has these classes only once it is packaged. -->
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>org.lipfield.api</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-archive</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <lipfield.archive>${lipfield.archives}/lipfield-${project.version}.zip</lipfield.archive>
            <lipfield.version>${project.version}</lipfield.version>
            <lipfield.slow>${lipfield.slow}</lipfield.slow>
            <maven.home>${maven.home}</maven.home>
            <maven.downloaded>${settings.localRepository}</maven.downloaded>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <lipfield.archives>${project.basedir}/../../features/archive/target/quick</lipfield.archives>
      </properties>
    </profile>
    <profile>
      <id>distribution</id>
      <properties>
        <lipfield.slow>true</lipfield.slow>
      </properties>
    </profile>
  </profiles>
</project>
