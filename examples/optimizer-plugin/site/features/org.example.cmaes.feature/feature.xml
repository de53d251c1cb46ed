<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.cmaes.feature" label="CMA-ES for HinfMin" version="1.0.0">
  <plugin id="org.example.cmaes" version="1.0.0" unpack="false"/>
</feature>
