<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tubeworks.feature.highs" label="HiGHS for Tubeworks" version="0.2.0.qualifier" provider-name="Tubeworks">
  <description>
    The solver highs, which calls the HiGHS library through JNA.
  </description>

  <plugin id="org.tubeworks.solver.highs" version="0.0.0"/>
</feature>
