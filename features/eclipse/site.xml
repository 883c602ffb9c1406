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

    <!-- The notices are at the top of the site, and in the feature that every installation has. -->
    <unzip src="${kar}" dest="${site}">
      <patternset includes="META-INF/LICENSE META-INF/*NOTICE*"/>
      <flattenmapper/>
    </unzip>
    <copy todir="${content}/features/org.lipfield.host">
      <fileset dir="${site}"/>
    </copy>
    <!-- Eclipse shows these before it installs. -->
    <loadfile property="notice" srcfile="${site}/NOTICE" encoding="UTF-8"/>
    <replace dir="${content}/features" includes="*/feature.xml" encoding="UTF-8" token="&lt;/description>"
        value="&lt;/description>&lt;license url='https://www.apache.org/licenses/LICENSE-2.0.txt'>${notice}&lt;/license>"/>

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
