<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.hinfmin.tycho/pom.xml</relativePath>
  </parent>
  <artifactId>org.hinfmin.probe</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>HinfMin probe of an installed workbench</name>

  <profiles>
    <profile>
      <id>quality</id>
      <properties>
        <hinfmin.checkOnlyCompile>process-classes</hinfmin.checkOnlyCompile>
      </properties>
    </profile>
  </profiles>
</project>
