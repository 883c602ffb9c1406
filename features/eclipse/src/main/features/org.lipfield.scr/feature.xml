<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lipfield.scr" version="@version@" label="Declarative Services 1.5" provider-name="Lipfield">
  <description>Starts Felix SCR 2.2. Install it only on a platform that has an older SCR, or none.</description>

  <requires>
    <import plugin="org.apache.felix.scr" version="2.2.0" match="compatible"/>
  </requires>
</feature>
