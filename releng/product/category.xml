<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="rotula" label="Rotula"/>
  <feature id="org.rotula.headless">
    <category name="rotula"/>
  </feature>
  <feature id="org.rotula.workbench">
    <category name="rotula"/>
  </feature>
</site>
