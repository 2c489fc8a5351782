<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tubeworks.feature.core" label="Tubeworks core" version="0.2.0.qualifier" provider-name="Tubeworks">
  <description>
    The controllers, the built-in solver and the command line.
  </description>

  <plugin id="org.tubeworks.benchmark" version="0.0.0"/>
  <plugin id="org.tubeworks.cli" version="0.0.0"/>
  <plugin id="org.tubeworks.control" version="0.0.0"/>
  <plugin id="org.tubeworks.control.baselines" version="0.0.0"/>
  <plugin id="org.tubeworks.control.costs" version="0.0.0"/>
  <plugin id="org.tubeworks.control.encodings" version="0.0.0"/>
  <plugin id="org.tubeworks.control.hierarchical" version="0.0.0"/>
  <plugin id="org.tubeworks.control.invariant" version="0.0.0"/>
  <plugin id="org.tubeworks.control.runtime" version="0.0.0"/>
  <plugin id="org.tubeworks.exchange" version="0.0.0"/>
  <plugin id="org.tubeworks.experiments" version="0.0.0"/>
  <plugin id="org.tubeworks.files" version="0.0.0"/>
  <plugin id="org.tubeworks.fmu" version="0.0.0"/>
  <plugin id="org.tubeworks.launcher" version="0.0.0"/>
  <plugin id="org.tubeworks.math" version="0.0.0"/>
  <plugin id="org.tubeworks.model" version="0.0.0"/>
  <plugin id="org.tubeworks.review" version="0.0.0"/>
  <plugin id="org.tubeworks.simulation" version="0.0.0"/>
  <plugin id="org.tubeworks.solver" version="0.0.0"/>
  <plugin id="org.tubeworks.solver.builtin" version="0.0.0"/>
  <plugin id="org.tubeworks.solver.mps" version="0.0.0"/>
  <plugin id="org.tubeworks.study" version="0.0.0"/>

  <!-- The command line loads only what a feature names, so every library is listed. -->
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="com.ning.compress-lzf" version="0.0.0"/>
  <plugin id="com.sun.jna" version="0.0.0"/>
  <plugin id="io.jhdf" version="0.0.0"/>
  <plugin id="lz4-java" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.text" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.contenttype" version="0.0.0"/>
  <plugin id="org.eclipse.core.jobs" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.preferences" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.service.prefs" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="slf4j.api" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="wrapped.ejml-core" version="0.0.0"/>
  <plugin id="wrapped.ejml-ddense" version="0.0.0"/>
  <plugin id="wrapped.mfl-core" version="0.0.0"/>
</feature>
