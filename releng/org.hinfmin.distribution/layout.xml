<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the command line under target/hinfmin, and packs it for download. -->
<project default="layout">
  <property name="home" location="${project.build.directory}/hinfmin"/>

  <macrodef name="bundle">
    <attribute name="group" default="org.hinfmin"/>
    <attribute name="artifact"/>
    <sequential>
      <copy file="${@{group}:@{artifact}:jar}" tofile="${home}/bundles/@{artifact}.jar"/>
    </sequential>
  </macrodef>

  <target name="layout">
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="." includes="bin/* lib/*"/>
    </copy>
    <chmod file="${home}/bin/hinfmin" perm="755"/>
    <copy file="${org.hinfmin:org.hinfmin.launcher:jar}" tofile="${home}/lib/launcher.jar"/>
    <!-- A signed jar cannot go into a class-data archive, and checking it slows every start. -->
    <unzip src="${org.eclipse.platform:org.eclipse.osgi:jar}" dest="${project.build.directory}/equinox">
      <patternset includes="META-INF/MANIFEST.MF"/>
    </unzip>
    <replaceregexp file="${project.build.directory}/equinox/META-INF/MANIFEST.MF" match="(\r?\n\r?\n)Name: .*" replace="\1" flags="s"/>
    <zip destfile="${home}/lib/equinox.jar">
      <fileset dir="${project.build.directory}/equinox"/>
      <zipfileset src="${org.eclipse.platform:org.eclipse.osgi:jar}" excludes="META-INF/*.SF META-INF/*.RSA META-INF/MANIFEST.MF"/>
    </zip>

    <bundle group="org.apache.felix" artifact="org.apache.felix.scr"/>
    <bundle group="org.osgi" artifact="org.osgi.service.component"/>
    <bundle group="org.osgi" artifact="org.osgi.util.function"/>
    <bundle group="org.osgi" artifact="org.osgi.util.promise"/>
    <bundle group="com.fasterxml.jackson.core" artifact="jackson-core"/>
    <bundle group="info.picocli" artifact="picocli"/>
    <bundle group="org.snakeyaml" artifact="snakeyaml-engine"/>
    <bundle artifact="org.hinfmin.api"/>
    <bundle artifact="org.hinfmin.cli"/>
    <bundle artifact="org.hinfmin.ejml"/>
    <bundle artifact="org.hinfmin.engine"/>
    <bundle artifact="org.hinfmin.examples"/>
    <bundle artifact="org.hinfmin.io.matlab"/>
    <bundle artifact="org.hinfmin.io.matrixmarket"/>
    <bundle artifact="org.hinfmin.io"/>
    <bundle artifact="org.hinfmin.io.abaqus"/>
    <bundle artifact="org.hinfmin.io.archive"/>
    <bundle artifact="org.hinfmin.io.harwellboeing"/>
    <bundle artifact="org.hinfmin.io.nastran"/>
    <bundle artifact="org.hinfmin.io.ansys"/>
    <bundle artifact="org.hinfmin.io.openfast"/>
    <bundle artifact="org.hinfmin.io.numpy"/>
    <bundle artifact="org.hinfmin.io.octave"/>
    <bundle artifact="org.hinfmin.io.table"/>
    <bundle artifact="org.hinfmin.jfreechart"/>
    <bundle artifact="org.hinfmin.model"/>
    <bundle artifact="org.hinfmin.norm"/>
    <bundle artifact="org.hinfmin.numerics"/>
    <bundle artifact="org.hinfmin.optimizer.bfgs"/>
    <bundle artifact="org.hinfmin.optimizer.global"/>
    <bundle artifact="org.hinfmin.report"/>
    <bundle artifact="org.hinfmin.solver.sparse"/>
    <bundle artifact="org.hinfmin.solver.blas"/>
    <bundle artifact="org.hinfmin.solver.mumps"/>
    <bundle artifact="org.hinfmin.subspace"/>
    <bundle artifact="org.hinfmin.control"/>

    <copy todir="${home}">
      <fileset dir="../.." includes="README.md LICENSE THIRD-PARTY-NOTICES.md docs/** clients/** examples/**" excludes="**/target/** **/__pycache__/** **/.mypy_cache/** **/*.egg-info/** clients/python/build/**"/>
      <fileset dir=".." includes="licenses/*"/>
    </copy>

    <property name="archive" location="${project.build.directory}/hinfmin-${project.version}"/>
    <delete file="${archive}.tar.gz"/>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${home}" prefix="hinfmin" excludes="bin/hinfmin"/>
      <tarfileset dir="${home}" prefix="hinfmin" includes="bin/hinfmin" filemode="755"/>
    </tar>
    <zip destfile="${archive}.zip">
      <zipfileset dir="${home}" prefix="hinfmin" excludes="bin/hinfmin"/>
      <zipfileset dir="${home}" prefix="hinfmin" includes="bin/hinfmin" filemode="755"/>
    </zip>
  </target>
</project>
