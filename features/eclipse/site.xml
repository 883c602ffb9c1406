<?xml version="1.0" encoding="UTF-8"?>
<!-- Publishes the p2 site. Its bundles are those of the .kar, so the two cannot differ. -->
<project name="site" default="site">
  <import file="p2.xml"/>

  <target name="site">
    <property name="p2" location="${target}/p2"/>
    <property name="content" location="${target}/content"/>
    <property name="site" location="${target}/site"/>
    <!-- p2 escapes the spaces in these itself. -->
    <property name="site.url" value="file:${site}"/>
    <property name="categories.url" value="file:${basedir}/src/main/category.xml"/>
    <delete dir="${content}"/>
    <delete dir="${site}"/>
    <delete file="${archive}"/>

    <unzip src="${kar}" dest="${content}/plugins">
      <patternset includes="**/*.jar"/>
      <flattenmapper/>
    </unzip>
    <copy todir="${content}/features" encoding="UTF-8">
      <fileset dir="src/main/features"/>
      <filterset>
        <filter token="version" value="${version}"/>
      </filterset>
    </copy>

    <unpack-p2 from="${p2.zip}" to="${p2}"/>
    <run-p2 home="${p2}" application="org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher">
      <arg value="-source"/>
      <arg file="${content}"/>
      <arg line="-metadataRepository '${site.url}' -metadataRepositoryName Lipfield"/>
      <arg line="-artifactRepository '${site.url}' -artifactRepositoryName Lipfield"/>
      <arg line="-publishArtifacts -compress"/>
    </run-p2>
    <run-p2 home="${p2}" application="org.eclipse.equinox.p2.publisher.CategoryPublisher">
      <arg line="-metadataRepository '${site.url}' -categoryDefinition '${categories.url}'"/>
      <arg line="-categoryQualifier org.lipfield -compress"/>
    </run-p2>

    <zip destfile="${archive}" basedir="${site}"/>
  </target>
</project>
