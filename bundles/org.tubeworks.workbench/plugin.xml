<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.tubeworks.workbench.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.tubeworks.workbench.application" name="Tubeworks">
      <property name="appName" value="Tubeworks"/>
      <property name="aboutText" value="Tubeworks&#10;&#10;Two-level model predictive control of coupled linear subsystems, with tubes that keep every limit."/>
      <property name="aboutImage" value="icons/tubeworks64.svg"/>
      <property name="windowImages" value="icons/tubeworks16.svg,icons/tubeworks64.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tubeworks.workbench.perspective" name="Tubeworks" icon="icons/tubeworks16.svg"
        class="org.tubeworks.workbench.internal.Perspective"/>
  </extension>

  <!-- Only an extension can place views among the editors. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.tubeworks.workbench.perspective">
      <view id="org.tubeworks.ui.results.time" relationship="stack" relative="org.eclipse.e4.primaryDataStack" visible="false"/>
      <view id="org.tubeworks.ui.results.phase" relationship="stack" relative="org.eclipse.e4.primaryDataStack" visible="false"/>
      <view id="org.tubeworks.ui.results.diagnostics" relationship="stack" relative="org.eclipse.e4.primaryDataStack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.tubeworks.workbench.start" name="Start" icon="icons/tubeworks16.svg"
        class="org.tubeworks.workbench.internal.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.tubeworks.workbench.newStudy" name="Study" icon="icons/tubeworks16.svg"
        class="org.tubeworks.workbench.internal.NewStudyWizard">
      <description>Create a study, blank or from an example.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.tubeworks.workbench.open" name="Open Study" description="Open a study from any folder"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.tubeworks.workbench.internal.OpenStudyHandler"/>
    <command id="org.tubeworks.workbench.showStart" name="Start Page" description="Show the start page with the examples"
        categoryId="org.eclipse.ui.category.help" defaultHandler="org.tubeworks.workbench.internal.StartPageHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tubeworks.workbench.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=fileStart">
      <command commandId="org.eclipse.ui.newWizard" label="New Study..." mnemonic="N"
          icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/new_wiz.svg">
        <parameter name="newWizardId" value="org.tubeworks.workbench.newStudy"/>
      </command>
      <command commandId="org.tubeworks.workbench.open" label="Open Study..." mnemonic="O"
          icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.tubeworks.toolbar.file?after=fileStart">
      <command commandId="org.eclipse.ui.newWizard" tooltip="New Study"
          icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/new_wiz.svg">
        <parameter name="newWizardId" value="org.tubeworks.workbench.newStudy"/>
      </command>
      <command commandId="org.tubeworks.workbench.open" tooltip="Open Study"
          icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.tubeworks.workbench.showStart" mnemonic="S" icon="icons/tubeworks16.svg"/>
    </menuContribution>
  </extension>

  <!-- The IDE bundles bring much that has no use here. An activity that is never enabled hides it. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.tubeworks.workbench.unused" name="Unused IDE features">
      <enabledWhen>
        <with variable="activeWorkbenchWindow"><instanceof value="java.lang.Void"/></with>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.tubeworks.workbench.unused"
        pattern="org\.eclipse\.(team\.ui|compare|equinox\..*)/.*"/>
    <activityPatternBinding activityId="org.tubeworks.workbench.unused"
        pattern=".*/org\.eclipse\.ui\.views\.(ProblemView|BookmarkView|TaskList|AllMarkersView|ContentOutline|PropertySheet|minimap\..*)"/>
    <activityPatternBinding activityId="org.tubeworks.workbench.unused"
        pattern=".*/org\.eclipse\.ui\.preferencePages\.(Globalization|Perspectives|FileEditors|LargeFileAssociations|Decorators|Workspace|BuildOrder|FileStates|LinkedResources|ContentTypes)"/>
    <activityPatternBinding activityId="org.tubeworks.workbench.unused"
        pattern=".*/org\.eclipse\.ui\.editors\.(wizards\..*|preferencePages\..*)"/>
  </extension>
</plugin>
