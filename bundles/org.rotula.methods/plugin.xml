<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rotula.analysis.methods">
    <method id="fluro" class="org.rotula.methods.fluro.FluroMethod"/>
  </extension>

  <extension point="org.rotula.analysis.rules">
    <rule id="relubrication" class="org.rotula.methods.rules.RelubricationRule"/>
    <rule id="temperature" class="org.rotula.methods.rules.TemperatureRule"/>
    <rule id="tilt" class="org.rotula.methods.rules.TiltRule"/>
  </extension>

  <extension point="org.rotula.analysis.settings">
    <setting name="shaft roughness" places="joint" unit="um" description="The roughness Rz of the shaft."/>
    <setting name="shaft hardness" places="joint guide" unit="HRC" description="The Rockwell hardness of the shaft."/>
  </extension>
</plugin>
