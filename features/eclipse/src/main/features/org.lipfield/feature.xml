<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lipfield" version="@version@" label="Lipfield" provider-name="Lipfield">
  <description>All of Lipfield: case files, finite elements, results and shell commands.</description>

  <includes id="org.lipfield.host" version="@version@"/>

  <plugin id="org.lipfield.tomlj" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.mesh.gmsh" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.mesh.abaqus" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.mesh.unv" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.mesh.med" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.mesh.exodus" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.jhdf" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.simulation" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.output" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.petsc" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.cli" version="@version@" unpack="false"/>
</feature>
