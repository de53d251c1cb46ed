<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.hinfmin.subspace</artifactId>
  <name>HinfMin subspace algorithms</name>

  <dependencies>
    <dependency>
      <groupId>org.hinfmin</groupId>
      <artifactId>org.hinfmin.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hinfmin</groupId>
      <artifactId>org.hinfmin.solver.sparse</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
