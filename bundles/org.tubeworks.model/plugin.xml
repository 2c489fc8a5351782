<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:tubeworks:model:1" class="org.tubeworks.model.StudyPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="tube" class="org.tubeworks.model.io.StudyResourceFactory"/>
  </extension>
</plugin>
