<?xml version="1.0" encoding="UTF-8"?>
<!--
  Runs p2's own applications from one archive of its bundles. Tycho would run the same code, but
  takes minutes to download.
-->
<project name="p2">
  <macrodef name="unpack-p2">
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <delete dir="@{to}"/>
      <unzip src="@{from}" dest="@{to}"/>
      <!-- The archive is a repository and has no configuration. Lazy bundles start themselves. -->
      <pathconvert property="p2.bundles" pathsep=",">
        <fileset dir="@{to}/plugins">
          <exclude name="org.eclipse.osgi_*"/>
          <exclude name="org.eclipse.equinox.simpleconfigurator_*"/>
          <exclude name="org.apache.felix.scr_*"/>
          <exclude name="org.eclipse.core.runtime_*"/>
        </fileset>
        <flattenmapper/>
      </pathconvert>
      <echo file="@{to}/configuration/config.ini">
        osgi.bundles=org.apache.felix.scr@2:start,org.eclipse.core.runtime@start,org.eclipse.equinox.simpleconfigurator,${p2.bundles}
        osgi.bundles.defaultStartLevel=4
      </echo>
    </sequential>
  </macrodef>

  <macrodef name="run-p2">
    <attribute name="home"/>
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java classname="org.eclipse.equinox.launcher.Main" fork="true" failonerror="true" dir="@{home}">
        <classpath>
          <fileset dir="@{home}/plugins" includes="org.eclipse.equinox.launcher_*.jar"/>
        </classpath>
        <!-- These runs are too short to gain from the optimising compiler. -->
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
        <arg line="-nosplash -consoleLog -application @{application}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>
</project>
