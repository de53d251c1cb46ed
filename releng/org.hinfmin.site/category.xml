<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.hinfmin.engine.feature">
    <category name="hinfmin"/>
  </feature>
  <feature id="org.hinfmin.workbench.feature">
    <category name="hinfmin"/>
  </feature>
  <feature id="org.hinfmin.sirius.feature">
    <category name="hinfmin"/>
  </feature>
  <category-def name="hinfmin" label="HinfMin"/>
</site>
