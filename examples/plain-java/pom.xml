<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>plain-java</artifactId>
  <version>0.1.0</version>
  <description>An example of Lipfield in a program that does not run OSGi</description>

  <properties>
    <!-- The unpacked archive. In a copy of this project, change it or give -Dlipfield.home=DIR. -->
    <lipfield.home>${project.basedir}/../..</lipfield.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>lipfield</id>
      <url>file:///${lipfield.home}/repository</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>lipfield-embedded</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The versions that Maven 3.8 would choose do not know Java 17. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <mainClass>org.example.plain.StretchedStrip</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
