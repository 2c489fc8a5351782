<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tubeworks.feature.lpsolve" label="lp_solve for Tubeworks" version="0.2.0.qualifier" provider-name="Tubeworks">
  <description>
    The solver lpsolve. The Java wrapper of lp_solve is LGPL by its authors, but the POM of its
    Maven artifact says GPL. This feature stands alone so that a distribution can leave it out.
  </description>

  <plugin id="org.tubeworks.solver.lpsolve" version="0.0.0"/>
</feature>
