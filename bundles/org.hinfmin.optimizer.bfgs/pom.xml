<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.hinfmin.optimizer.bfgs</artifactId>
  <name>HinfMin BFGS optimizer</name>

  <dependencies>
    <dependency>
      <groupId>org.hinfmin</groupId>
      <artifactId>org.hinfmin.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
