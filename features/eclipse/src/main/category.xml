<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="lipfield" label="Lipfield"/>
  <feature id="org.lipfield" version="0.0.0">
    <category name="lipfield"/>
  </feature>
  <feature id="org.lipfield.host" version="0.0.0">
    <category name="lipfield"/>
  </feature>
</site>
