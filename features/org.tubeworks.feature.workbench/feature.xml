<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tubeworks.feature.workbench" label="Tubeworks workbench" version="0.2.0.qualifier" provider-name="Tubeworks">
  <description>
    The study editor and the result views.
  </description>

  <plugin id="org.tubeworks.ui.editor" version="0.0.0"/>
  <plugin id="org.tubeworks.ui.exchange" version="0.0.0"/>
  <plugin id="org.tubeworks.ui.experiments" version="0.0.0"/>
  <plugin id="org.tubeworks.ui.help" version="0.0.0"/>
  <plugin id="org.tubeworks.ui.results" version="0.0.0"/>
  <plugin id="org.tubeworks.workbench" version="0.0.0"/>
  <plugin id="org.eclipse.swtchart" version="0.0.0"/>

  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" ws="gtk" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" ws="win32" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" ws="cocoa" os="macosx" arch="aarch64" version="0.0.0"/>
</feature>
