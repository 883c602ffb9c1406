<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>command-line</artifactId>
  <description>Tests that run the stand-alone program as real processes</description>

  <properties>
    <lipfield.checkout>${project.basedir}/../..</lipfield.checkout>
    <lipfield.standalone>${lipfield.checkout}/features/standalone/target</lipfield.standalone>
    <lipfield.archives>${lipfield.checkout}/features/archive/target</lipfield.archives>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-archive</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <lipfield.checkout>${lipfield.checkout}</lipfield.checkout>
            <lipfield.standalone>${lipfield.standalone}</lipfield.standalone>
            <lipfield.archives>${lipfield.archives}</lipfield.archives>
            <lipfield.version>${project.version}</lipfield.version>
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
        <lipfield.standalone>${lipfield.checkout}/features/standalone/target/quick</lipfield.standalone>
        <lipfield.archives>${lipfield.checkout}/features/archive/target/quick</lipfield.archives>
      </properties>
    </profile>
  </profiles>
</project>
