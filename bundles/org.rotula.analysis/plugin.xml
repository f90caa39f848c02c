<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="catalogs" name="Catalogs" schema="schema/catalogs.exsd"/>
  <extension-point id="methods" name="Methods" schema="schema/methods.exsd"/>
  <extension-point id="rules" name="Rules" schema="schema/rules.exsd"/>
  <extension-point id="settings" name="Settings" schema="schema/settings.exsd"/>

  <!-- The settings that are part of an element's duty, whatever its method. -->
  <extension point="org.rotula.analysis.settings">
    <setting name="duty" places="joint guide" unit="%"
        description="The share of the time in motion. Life and intervals are clock hours."/>
    <setting name="load frequency" places="joint case" unit="Hz"
        description="How often the load changes, where that is not the frequency of the motion."/>
    <setting name="speed" places="guide" unit="m/min" description="The mean speed of a guide."/>
    <setting name="efficiency" places="indexer" unit="%" description="The efficiency of an indexer's drive."/>
  </extension>
</plugin>
