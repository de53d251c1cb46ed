<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.hinfmin.bundles</artifactId>
  <packaging>pom</packaging>
  <name>HinfMin bundles</name>

  <modules>
    <module>org.hinfmin.ejml</module>
    <module>org.hinfmin.api</module>
    <module>org.hinfmin.numerics</module>
    <module>org.hinfmin.solver.sparse</module>
    <module>org.hinfmin.solver.blas</module>
    <module>org.hinfmin.solver.mumps</module>
    <module>org.hinfmin.norm</module>
    <module>org.hinfmin.subspace</module>
    <module>org.hinfmin.control</module>
    <module>org.hinfmin.optimizer.global</module>
    <module>org.hinfmin.optimizer.bfgs</module>
    <module>org.hinfmin.io.matlab</module>
    <module>org.hinfmin.io.matrixmarket</module>
    <module>org.hinfmin.io</module>
    <module>org.hinfmin.io.abaqus</module>
    <module>org.hinfmin.io.archive</module>
    <module>org.hinfmin.io.harwellboeing</module>
    <module>org.hinfmin.io.nastran</module>
    <module>org.hinfmin.io.ansys</module>
    <module>org.hinfmin.io.openfast</module>
    <module>org.hinfmin.io.numpy</module>
    <module>org.hinfmin.io.octave</module>
    <module>org.hinfmin.io.table</module>
    <module>org.hinfmin.model</module>
    <module>org.hinfmin.engine</module>
    <module>org.hinfmin.examples</module>
    <module>org.hinfmin.jfreechart</module>
    <module>org.hinfmin.report</module>
    <module>org.hinfmin.cli</module>
  </modules>

  <properties>
    <javacpp.version>1.5.13</javacpp.version>
    <openblas.version>0.3.31-${javacpp.version}</openblas.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <configuration>
          <bnd><![CDATA[
            Bundle-Vendor: HinfMin
            Bundle-License: EPL-2.0
            Implementation-Version: ${versionmask;===;${Bundle-Version}}
            Bundle-ActivationPolicy: lazy
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
