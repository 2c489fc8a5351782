<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tubeworks.ui.editor.study" name="Study Editor" extensions="tube" default="true"
        icon="icons/study.svg" class="org.tubeworks.ui.editor.internal.StudyEditor"
        contributorClass="org.tubeworks.ui.editor.internal.EditActions"/>
  </extension>

  <extension id="problem" name="Study Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="element"/>
    <attribute name="feature"/>
  </extension>
</plugin>
