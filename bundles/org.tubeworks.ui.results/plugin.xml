<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.tubeworks.ui.results.views" name="Results"/>
    <view id="org.tubeworks.ui.results.runs" name="Runs" icon="icons/runs.svg"
        category="org.tubeworks.ui.results.views" class="org.tubeworks.ui.results.views.RunsView"/>
    <view id="org.tubeworks.ui.results.figures" name="Figures" icon="icons/table.svg"
        category="org.tubeworks.ui.results.views" class="org.tubeworks.ui.results.views.FiguresView"/>
    <view id="org.tubeworks.ui.results.time" name="Time Plots" icon="icons/time.svg"
        category="org.tubeworks.ui.results.views" class="org.tubeworks.ui.results.views.TimeView"/>
    <view id="org.tubeworks.ui.results.phase" name="Phase Plane" icon="icons/phase.svg"
        category="org.tubeworks.ui.results.views" class="org.tubeworks.ui.results.views.PhaseView"/>
    <view id="org.tubeworks.ui.results.diagnostics" name="Tubes and Times" icon="icons/diagnostics.svg"
        category="org.tubeworks.ui.results.views" class="org.tubeworks.ui.results.views.DiagnosticsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.tubeworks.ui.results.commands" name="Runs"/>
    <command id="org.tubeworks.ui.results.run" name="Run" categoryId="org.tubeworks.ui.results.commands"
        description="Design the controller and simulate the study as it stands in the editor"/>
    <command id="org.tubeworks.ui.results.runWith" name="Run With" categoryId="org.tubeworks.ui.results.commands"
        description="Choose the disturbance and its seed, then run"/>
    <command id="org.tubeworks.ui.results.runScenario" name="Run Scenario" categoryId="org.tubeworks.ui.results.commands"
        description="Run one of the study's scenarios, or all of them">
      <commandParameter id="scenario" name="Scenario" optional="true"/>
    </command>
    <command id="org.tubeworks.ui.results.runLive" name="Run Live" categoryId="org.tubeworks.ui.results.commands"
        description="Run the controller on the clock against a real plant, to advise or to control"/>
    <command id="org.tubeworks.ui.results.autoRun" name="Auto Run" categoryId="org.tubeworks.ui.results.commands"
        description="Run again after each edit, and keep the previous curves as a ghost"
        defaultHandler="org.tubeworks.ui.results.runs.AutoRun">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
    <command id="org.tubeworks.ui.results.cancel" name="Cancel Run" categoryId="org.tubeworks.ui.results.commands"
        description="Stop running, and keep the steps so far"
        defaultHandler="org.tubeworks.ui.results.runs.CancelHandler"/>
    <command id="org.tubeworks.ui.results.open" name="Open Run Folder" categoryId="org.tubeworks.ui.results.commands"
        description="Open a run that the command line wrote or that you saved"
        defaultHandler="org.tubeworks.ui.results.runs.OpenRunHandler"/>
  </extension>

  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.tubeworks.ui.results.runs.ActiveStudy">
      <variable name="org.tubeworks.ui.results.hasStudy" priorityLevel="workbench"/>
    </sourceProvider>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tubeworks.ui.results.studyIsOpen">
      <with variable="org.tubeworks.ui.results.hasStudy"><equals value="true"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.tubeworks.ui.results.run" class="org.tubeworks.ui.results.runs.RunHandler">
      <enabledWhen><reference definitionId="org.tubeworks.ui.results.studyIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.tubeworks.ui.results.runScenario" class="org.tubeworks.ui.results.runs.RunHandler">
      <enabledWhen><reference definitionId="org.tubeworks.ui.results.studyIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.tubeworks.ui.results.runLive" class="org.tubeworks.ui.results.runs.RunHandler">
      <enabledWhen><reference definitionId="org.tubeworks.ui.results.studyIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.tubeworks.ui.results.runWith" class="org.tubeworks.ui.results.runs.RunHandler">
      <enabledWhen><reference definitionId="org.tubeworks.ui.results.studyIsOpen"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tubeworks.ui.results.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.tubeworks.menu.study?before=additions">
      <command commandId="org.tubeworks.ui.results.run" mnemonic="R" icon="icons/run.svg"/>
      <command commandId="org.tubeworks.ui.results.runWith" label="Run With..." mnemonic="W"/>
      <menu id="org.tubeworks.ui.results.scenarios" label="Run Scenario" mnemonic="e">
        <dynamic id="org.tubeworks.ui.results.scenarioItems" class="org.tubeworks.ui.results.runs.ScenarioMenu"/>
      </menu>
      <command commandId="org.tubeworks.ui.results.autoRun" mnemonic="A" style="toggle"/>
      <command commandId="org.tubeworks.ui.results.runLive" label="Run Live..." mnemonic="L"/>
      <command commandId="org.tubeworks.ui.results.cancel" mnemonic="n" icon="icons/cancel.svg"/>
      <separator name="org.tubeworks.ui.results.afterRun" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.tubeworks.toolbar.study?before=additions">
      <command commandId="org.tubeworks.ui.results.run" icon="icons/run.svg" mode="FORCE_TEXT" tooltip="Run the study"/>
      <command commandId="org.tubeworks.ui.results.autoRun" icon="icons/auto.svg" mode="FORCE_TEXT" style="toggle"
          tooltip="Run again after each edit, and keep the previous curves as a ghost"/>
      <command commandId="org.tubeworks.ui.results.cancel" icon="icons/cancel.svg" tooltip="Cancel the run"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.tubeworks.ui.results.open" label="Open Run Folder..." mnemonic="F" icon="icons/open.svg"/>
    </menuContribution>
  </extension>
</plugin>
