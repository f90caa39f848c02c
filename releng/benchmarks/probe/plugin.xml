<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.rotula.benchmarks.probe.BareWindow"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.rotula.benchmarks.probe.application" name="Bare platform"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rotula.benchmarks.probe.FirstMarkers"/>
  </extension>
</plugin>
