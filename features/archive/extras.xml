<?xml version="1.0" encoding="UTF-8"?>
<!-- What the archive has besides the program: notices, Javadoc, and a Maven repository. -->
<project name="extras" default="extras">
  <property name="checkout" location="../.."/>

  <macrodef name="publish">
    <attribute name="artifact"/>
    <attribute name="file"/>
    <attribute name="as" default=".pom"/>
    <sequential>
      <copy file="@{file}"
          tofile="${extras}/repository/org/lipfield/@{artifact}/${version}/@{artifact}-${version}@{as}"/>
    </sequential>
  </macrodef>

  <macrodef name="publish-jar">
    <attribute name="artifact"/>
    <attribute name="module"/>
    <attribute name="jar"/>
    <sequential>
      <publish artifact="@{artifact}" file="${checkout}/@{module}/pom.xml"/>
      <publish artifact="@{artifact}" file="@{jar}" as=".jar"/>
      <zip basedir="${checkout}/@{module}/src/main/java" modificationtime="2026-01-01T00:00:00+0000"
          destfile="${extras}/repository/org/lipfield/@{artifact}/${version}/@{artifact}-${version}-sources.jar"/>
    </sequential>
  </macrodef>

  <target name="extras">
    <delete dir="${extras}"/>
    <unzip src="${notices}" dest="${extras}">
      <patternset includes="META-INF/LICENSE META-INF/*NOTICE*"/>
      <flattenmapper/>
    </unzip>

    <publish artifact="lipfield" file="${checkout}/pom.xml"/>
    <publish artifact="target-platform" file="${checkout}/target-platform/pom.xml"/>
    <publish artifact="bundles" file="${checkout}/bundles/pom.xml"/>
    <publish artifact="features" file="${checkout}/features/pom.xml"/>
    <publish-jar artifact="org.lipfield.api" module="bundles/api" jar="${api}"/>
    <publish-jar artifact="org.lipfield.contract" module="bundles/contract" jar="${contract}"/>
    <publish-jar artifact="lipfield-embedded" module="features/embedded" jar="${embedded}"/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${extras}/repository"/>
    </checksum>

    <javadoc destdir="${extras}/docs/api" classpathref="maven.compile.classpath" failonerror="true"
        doctitle="Lipfield ${version}" windowtitle="Lipfield" encoding="UTF-8" docencoding="UTF-8"
        additionalparam="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1">
      <packageset dir="${checkout}/bundles/api/src/main/java"/>
      <packageset dir="${checkout}/bundles/contract/src/main/java"/>
      <packageset dir="${checkout}/features/embedded/src/main/java"/>
    </javadoc>
  </target>
</project>
