<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>

<!--
-->

<plugin
      name="%pluginName"
      id="org.rotula.model"
      version="1.0.0"
      provider-name="%providerName">

   <requires>
      <import plugin="org.eclipse.core.runtime"/>
      <import plugin="org.eclipse.emf.ecore" export="true"/>
   </requires>

   <runtime>
      <library name=".">
         <export name="*"/>
      </library>
   </runtime>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated rotula -->
      <package
            uri="http://www.rotula.org/catalog/1"
            class="org.rotula.model.catalog.CatalogPackage"
            genModel="model/rotula.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated rotula -->
      <package
            uri="http://www.rotula.org/mechanism/1"
            class="org.rotula.model.mechanism.MechanismPackage"
            genModel="model/rotula.genmodel"/>
   </extension>

</plugin>
