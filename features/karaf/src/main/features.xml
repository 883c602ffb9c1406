<?xml version="1.0" encoding="UTF-8"?>
<!--
  Installing the .kar installs neither feature, so that a host can take the small one alone.
  Karaf installs a bundle marked as a dependency only if it has nothing that will do.
-->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="lipfield-${project.version}">
  <feature name="lipfield-host" version="${project.version}" install="manual"
      description="Regularised damage for a host's own finite elements">
    <!-- Karaf's own scr feature is not in its archive, and would have to be downloaded. -->
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.locationtech.jts/jts-core/1.20.0</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.api/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.ejml/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.lipmesh/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.laws/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.bounds/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.sparse/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.projector.active.set/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.projector.interior.point/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.projector.warm.start/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.damage/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.refiner/${project.version}</bundle>
  </feature>

  <feature name="lipfield" version="${project.version}" install="manual"
      description="All of Lipfield: case files, finite elements, results and shell commands">
    <feature version="${project.version}">lipfield-host</feature>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.tomlj/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.mesh.gmsh/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.mesh.abaqus/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.mesh.unv/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.mesh.med/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.mesh.exodus/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.jhdf/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.simulation/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.output/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.petsc/${project.version}</bundle>
    <bundle>mvn:org.lipfield/org.lipfield.cli/${project.version}</bundle>
  </feature>
</features>
