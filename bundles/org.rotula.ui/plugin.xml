<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.rotula.ui.application.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.rotula.ui.application" name="Rotula">
      <property name="appName" value="Rotula"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="windowImages" value="icons/design.svg,icons/rotula.svg"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rotula.ui.perspective" name="Design" icon="icons/design.svg"
        class="org.rotula.ui.application.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.rotula.ui.designs" name="Designs" icon="icons/design.svg" class="org.rotula.ui.views.DesignsView"/>
    <view id="org.rotula.ui.results" name="Results" icon="icons/results.svg" class="org.rotula.ui.views.ResultsView"/>
    <view id="org.rotula.ui.calculation" name="Calculation" icon="icons/calculation.svg"
        class="org.rotula.ui.views.calculation.CalculationView"/>
    <view id="org.rotula.ui.mechanism" name="Mechanism" icon="icons/mechanism.svg"
        class="org.rotula.ui.views.linkage.MechanismView"/>
    <view id="org.rotula.ui.plots" name="Plots" icon="icons/plots.svg"
        class="org.rotula.ui.views.linkage.PlotsView"/>
    <view id="org.rotula.ui.catalog" name="Catalog" icon="icons/catalog.svg"
        class="org.rotula.ui.views.parts.CatalogView"/>
    <view id="org.rotula.ui.alternatives" name="Alternatives" icon="icons/alternatives.svg"
        class="org.rotula.ui.views.parts.AlternativesView"/>
    <view id="org.rotula.ui.problems" name="Problems" class="org.rotula.ui.views.ProblemsView"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.rotula.ui.design" name="Rotula design" base-type="org.eclipse.core.runtime.text"
        file-extensions="mech" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.rotula.ui.design" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.rotula.ui.design" icon="icons/design.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.rotula.ui.design" class="org.rotula.ui.editor.Colouring"/>
  </extension>

  <!-- Markers are not kept between runs: each start checks the designs again. -->
  <extension id="problem" name="Design problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.rotula.ui.severity" name="Severity" class="org.rotula.ui.views.ProblemsView$Severity"/>
    <markerField id="org.rotula.ui.place" name="Place" class="org.rotula.ui.views.ProblemsView$Place"/>
    <markerField id="org.rotula.ui.message" name="Description" class="org.rotula.ui.views.ProblemsView$Message"/>
    <markerContentGenerator id="org.rotula.ui.problems" name="Problems">
      <markerTypeReference id="org.rotula.ui.problem"/>
      <markerFieldReference id="org.rotula.ui.severity"/>
      <markerFieldReference id="org.rotula.ui.place"/>
      <markerFieldReference id="org.rotula.ui.message"/>
    </markerContentGenerator>
  </extension>

  <!-- Commands. Menus puts them into the menus. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.rotula.ui.writeReport" name="Write Report" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.rotula.ui.views.review.WriteReportHandler"/>
    <command id="org.rotula.ui.openFile" name="Open File" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.rotula.ui.workspace.OpenFileHandler"/>
    <command id="org.rotula.ui.openFolder" name="Open Folder" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.rotula.ui.workspace.OpenFolderHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.rotula.ui.keys" name="Rotula" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.rotula.ui.keys" sequence="M1+O" commandId="org.rotula.ui.openFile"/>
    <key schemeId="org.rotula.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <!-- A key without a command is unbound. The New wizard would make files inside the hidden workspace. -->
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+N"/>
  </extension>
</plugin>
