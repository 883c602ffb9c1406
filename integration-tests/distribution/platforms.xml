<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out what a user starts from: the downloads, and two platforms that know nothing of them. -->
<project name="platforms" default="platforms">
  <import file="../../features/eclipse/p2.xml"/>

  <target name="platforms">
    <delete dir="${target}/platforms"/>
    <copy file="${kar}" tofile="${target}/platforms/downloads/lipfield-${version}.kar"/>
    <copy file="${site}" tofile="${target}/platforms/downloads/lipfield-${version}-site.zip"/>
    <copy file="${target}/probe.jar" todir="${target}/platforms/downloads"/>

    <untar src="${karaf.tar}" compression="gzip" dest="${target}/platforms/karaf">
      <cutdirsmapper dirs="1"/>
    </untar>

    <!-- p2's archive also describes a small Eclipse application, with a console and the director. -->
    <unpack-p2 from="${p2.zip}" to="${target}/p2"/>
    <run-p2 home="${target}/p2" application="org.eclipse.equinox.p2.director">
      <arg line="-repository 'file:${target}/p2' -installIU tycho-bundles-external"/>
      <arg line="-destination '${target}/platforms/eclipse' -profile host -roaming"/>
      <arg line="-profileProperties org.eclipse.update.install.features=true"/>
      <arg line="-p2.os linux -p2.ws gtk -p2.arch x86_64"/>
    </run-p2>
  </target>
</project>
