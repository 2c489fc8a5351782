<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.tubeworks.workbench.internal.WorkbenchApplication"/>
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

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tubeworks.workbench.perspective" name="Tubeworks" icon="icons/tubeworks16.svg"
        class="org.tubeworks.workbench.internal.Perspective"/>
  </extension>

  <!-- Eclipse's Project Explorer without working sets, builders and version control. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.tubeworks.workbench.explorer" name="Projects" class="org.eclipse.ui.navigator.CommonNavigator"
        icon="platform:/plugin/org.eclipse.ui.navigator.resources/icons/full/eview16/resource_persp.svg"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.tubeworks.workbench.explorer">
      <popupMenu id="org.tubeworks.workbench.explorer" allowsPlatformContributions="false">
        <insertionPoint name="group.new"/>
        <insertionPoint name="group.open" separator="true"/>
        <insertionPoint name="group.openWith"/>
        <insertionPoint name="group.edit" separator="true"/>
        <insertionPoint name="group.reorganize"/>
        <insertionPoint name="group.properties" separator="true"/>
      </popupMenu>
      <options>
        <property name="org.eclipse.ui.navigator.hideAvailableCustomizationsDialog" value="true"/>
        <property name="org.eclipse.ui.navigator.hideCollapseAllAction" value="true"/>
        <property name="org.eclipse.ui.navigator.hideLinkWithEditorAction" value="true"/>
      </options>
    </viewer>
    <viewerContentBinding viewerId="org.tubeworks.workbench.explorer">
      <includes>
        <contentExtension pattern="org.eclipse.ui.navigator.resourceContent"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
      </includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.tubeworks.workbench.explorer">
      <includes>
        <actionExtension pattern="org.eclipse.ui.navigator.resources.(NewActions|OpenActions|PropertiesActionProvider)"/>
      </includes>
    </viewerActionBinding>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.deleteParticipants">
    <deleteParticipant id="org.tubeworks.workbench.delete" name="Unsaved edits"
        class="org.tubeworks.workbench.internal.StudyRefactoring$Delete">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with>
      </enablement>
    </deleteParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.tubeworks.workbench.rename" name="The name of a study"
        class="org.tubeworks.workbench.internal.StudyRefactoring$Rename">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IFile"/></with>
      </enablement>
    </renameParticipant>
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
    <command id="org.tubeworks.workbench.new" name="New Study" description="Create a study, blank or from an example"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.tubeworks.workbench.internal.NewStudyHandler"/>
    <command id="org.tubeworks.workbench.open" name="Open Study" description="Open a study from any folder"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.tubeworks.workbench.internal.OpenStudyHandler"/>
    <command id="org.tubeworks.workbench.showStart" name="Start Page" description="Show the start page with the examples"
        categoryId="org.eclipse.ui.category.help" defaultHandler="org.tubeworks.workbench.internal.StartPageHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <!-- A scheme of our own takes Ctrl+N from Eclipse's list of all wizards. -->
    <scheme id="org.tubeworks.workbench.keys" name="Tubeworks" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tubeworks.workbench.new" sequence="M1+N" schemeId="org.tubeworks.workbench.keys"/>
    <key commandId="org.tubeworks.workbench.open" sequence="M1+O" schemeId="org.tubeworks.workbench.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=fileStart">
      <command commandId="org.tubeworks.workbench.new" label="New Study..." mnemonic="N" icon="icons/new.svg"/>
      <command commandId="org.tubeworks.workbench.open" label="Open Study..." mnemonic="O"
          icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.tubeworks.toolbar.file?after=fileStart">
      <command commandId="org.tubeworks.workbench.new" tooltip="New Study" icon="icons/new.svg"/>
      <command commandId="org.tubeworks.workbench.open" tooltip="Open Study"
          icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.tubeworks.toolbar.file?after=undo.ext">
      <command id="org.tubeworks.workbench.undo" commandId="org.eclipse.ui.edit.undo"/>
      <command id="org.tubeworks.workbench.redo" commandId="org.eclipse.ui.edit.redo"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=layout">
      <command commandId="org.eclipse.ui.window.preferences" label="Light or Dark Theme..." mnemonic="T">
        <parameter name="preferencePageId" value="org.eclipse.ui.preferencePages.Views"/>
      </command>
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
        pattern=".*/org\.eclipse\.ui\.(navigator\.ProjectExplorer|views\.(ProblemView|BookmarkView|TaskList|AllMarkersView|ContentOutline|PropertySheet|minimap\..*))"/>
    <activityPatternBinding activityId="org.tubeworks.workbench.unused"
        pattern=".*/org\.eclipse\.ui\.preferencePages\.(Globalization|Perspectives|FileEditors|LargeFileAssociations|Decorators|Workspace|BuildOrder|FileStates|LinkedResources|ContentTypes)"/>
    <activityPatternBinding activityId="org.tubeworks.workbench.unused"
        pattern=".*/org\.eclipse\.ui\.editors\.(wizards\..*|preferencePages\..*)"/>
  </extension>
</plugin>
