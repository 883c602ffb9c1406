<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lipfield</groupId>
    <artifactId>features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>notices</artifactId>
  <description>The licence, and the third-party notices that every distribution carries</description>

  <dependencies>
    <dependency>
      <groupId>org.lipfield</groupId>
      <artifactId>standalone</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <optional>true</optional>
      <!-- Libraries were compiled against these, and no distribution has them. -->
      <exclusions>
        <exclusion>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.osgi</groupId>
          <artifactId>osgi.annotation</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.osgi</groupId>
          <artifactId>org.osgi.namespace.extender</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Libraries that are copied into a jar of ours. The build fails if one is missing here. -->
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.objecthunter</groupId>
      <artifactId>exp4j</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.ning</groupId>
      <artifactId>compress-lzf</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>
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
              <target>
                <java classname="org.lipfield.notices.ThirdPartyNotices" fork="true" failonerror="true"
                    classpath="${project.build.outputDirectory}">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg pathref="maven.runtime.classpath"/>
                  <arg pathref="maven.compile.classpath"/>
                  <arg value="${settings.localRepository}"/>
                  <arg file="${project.basedir}/src/licences"/>
                  <arg file="${project.build.outputDirectory}/META-INF/THIRD-PARTY-NOTICES.txt"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
