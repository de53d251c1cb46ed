<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hinfmin.workbench.feature" label="HinfMin workbench" provider-name="HinfMin" version="0.1.0.qualifier">
  <description>Editors, wizards, runs and plots for HinfMin models.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">HinfMin is made available under the Eclipse Public License 2.0. The libraries that it carries keep their own licences, which are listed in THIRD-PARTY-NOTICES.md and given in the folder licenses, both in the feature org.hinfmin.engine.feature.</license>
  <plugin id="org.hinfmin.examples" version="0.0.0"/>
  <plugin id="org.hinfmin.jfreechart" version="0.0.0"/>
  <plugin id="org.hinfmin.report" version="0.0.0"/>
  <plugin id="org.hinfmin.model.emf" version="0.0.0"/>
  <plugin id="org.hinfmin.ui" version="0.0.0"/>
  <plugin id="org.hinfmin.ui.editor" version="0.0.0"/>
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.layered" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.common" version="0.0.0"/>
  <plugin id="org.eclipse.elk.core" version="0.0.0"/>
  <plugin id="org.eclipse.elk.graph" version="0.0.0"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
  <plugin id="com.google.guava" version="0.0.0"/>
  <plugin id="com.google.guava.failureaccess" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.commonmark.ext-gfm-tables" version="0.0.0"/>
  <requires>
    <import feature="org.hinfmin.engine.feature"/>
  </requires>
</feature>
