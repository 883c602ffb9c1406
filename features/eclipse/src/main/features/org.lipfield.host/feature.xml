<?xml version="1.0" encoding="UTF-8"?>
<!-- Third-party libraries are not listed: p2 takes them from the site if the platform lacks them. -->
<feature id="org.lipfield.host" version="@version@" label="Lipfield for hosts" provider-name="Lipfield">
  <description>Regularised damage for a host's own finite elements.</description>

  <plugin id="org.lipfield.api" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.ejml" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.lipmesh" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.laws" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.bounds" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.sparse" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.projector.active.set" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.projector.interior.point" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.projector.warm.start" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.damage" version="@version@" unpack="false"/>
  <plugin id="org.lipfield.refiner" version="@version@" unpack="false"/>
</feature>
