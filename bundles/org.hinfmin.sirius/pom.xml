<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.hinfmin.tycho/pom.xml</relativePath>
  </parent>
  <artifactId>org.hinfmin.sirius</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>HinfMin viewpoint for Sirius</name>

  <build>
    <plugins>
      <!-- Sirius is needed only at run time. Tycho would insist on it, optional or not. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <optionalDependencies>ignore</optionalDependencies>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>quality</id>
      <properties>
        <hinfmin.checkOnlyCompile>process-classes</hinfmin.checkOnlyCompile>
      </properties>
    </profile>
  </profiles>
</project>
