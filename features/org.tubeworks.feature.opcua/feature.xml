<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tubeworks.feature.opcua" label="OPC UA for Tubeworks" version="0.2.0.qualifier" provider-name="Tubeworks">
  <description>
    Lets the command control reach a plant over OPC UA, through Eclipse Milo.
  </description>

  <plugin id="org.tubeworks.opcua" version="0.0.0"/>
  <plugin id="org.tubeworks.opcua.milo" version="0.0.0"/>
</feature>
