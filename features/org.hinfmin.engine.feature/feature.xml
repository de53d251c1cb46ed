<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hinfmin.engine.feature" label="HinfMin engine" provider-name="HinfMin" version="0.1.0.qualifier">
  <description>Minimizes the H-infinity norm of large sparse linear systems. It has no user interface.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">HinfMin is made available under the Eclipse Public License 2.0. The libraries that it carries keep their own licences, which are listed in THIRD-PARTY-NOTICES.md and given in the folder licenses, both in the feature org.hinfmin.engine.feature.</license>
  <plugin id="org.hinfmin.api" version="0.0.0"/>
  <plugin id="org.hinfmin.ejml" version="0.0.0"/>
  <plugin id="org.hinfmin.numerics" version="0.0.0"/>
  <plugin id="org.hinfmin.solver.sparse" version="0.0.0"/>
  <plugin id="org.hinfmin.solver.blas" version="0.0.0"/>
  <plugin id="org.hinfmin.solver.mumps" version="0.0.0"/>
  <plugin id="org.hinfmin.norm" version="0.0.0"/>
  <plugin id="org.hinfmin.subspace" version="0.0.0"/>
  <plugin id="org.hinfmin.control" version="0.0.0"/>
  <plugin id="org.hinfmin.optimizer.global" version="0.0.0"/>
  <plugin id="org.hinfmin.optimizer.bfgs" version="0.0.0"/>
  <plugin id="org.hinfmin.io.matlab" version="0.0.0"/>
  <plugin id="org.hinfmin.io.matrixmarket" version="0.0.0"/>
  <plugin id="org.hinfmin.io" version="0.0.0"/>
  <plugin id="org.hinfmin.io.abaqus" version="0.0.0"/>
  <plugin id="org.hinfmin.io.archive" version="0.0.0"/>
  <plugin id="org.hinfmin.io.harwellboeing" version="0.0.0"/>
  <plugin id="org.hinfmin.io.nastran" version="0.0.0"/>
  <plugin id="org.hinfmin.io.ansys" version="0.0.0"/>
  <plugin id="org.hinfmin.io.openfast" version="0.0.0"/>
  <plugin id="org.hinfmin.io.numpy" version="0.0.0"/>
  <plugin id="org.hinfmin.io.octave" version="0.0.0"/>
  <plugin id="org.hinfmin.io.table" version="0.0.0"/>
  <plugin id="org.hinfmin.model" version="0.0.0"/>
  <plugin id="org.hinfmin.engine" version="0.0.0"/>
  <plugin id="org.snakeyaml.engine" version="0.0.0"/>
</feature>
