<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.hinfmin.solver.mumps</artifactId>
  <name>HinfMin sparse solver on MUMPS</name>

  <dependencies>
    <dependency>
      <groupId>org.hinfmin</groupId>
      <artifactId>org.hinfmin.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hinfmin</groupId>
      <artifactId>org.hinfmin.contracts</artifactId>
    </dependency>
  </dependencies>

  <!-- The tests' ranks stay on this machine, also as root and with few cores. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <HINFMIN_CACHE>${project.build.directory}/cache</HINFMIN_CACHE>
            <OMPI_ALLOW_RUN_AS_ROOT>1</OMPI_ALLOW_RUN_AS_ROOT>
            <OMPI_ALLOW_RUN_AS_ROOT_CONFIRM>1</OMPI_ALLOW_RUN_AS_ROOT_CONFIRM>
            <OMPI_MCA_btl>self,vader</OMPI_MCA_btl>
            <OMPI_MCA_pml>ob1</OMPI_MCA_pml>
            <OMPI_MCA_oob_tcp_if_include>lo</OMPI_MCA_oob_tcp_if_include>
            <OMPI_MCA_rmaps_base_oversubscribe>1</OMPI_MCA_rmaps_base_oversubscribe>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
