<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hinfmin.sirius.feature" label="HinfMin viewpoint for Sirius" provider-name="HinfMin" version="0.1.0.qualifier">
  <description>A diagram and a table of HinfMin models for Eclipse Sirius 7.4. They appear once Sirius is installed too, with its IDE support and its support for AQL.</description>
  <plugin id="org.hinfmin.sirius" version="0.0.0"/>
  <requires>
    <import feature="org.hinfmin.workbench.feature"/>
  </requires>
</feature>
