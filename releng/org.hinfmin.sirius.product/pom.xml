<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.hinfmin.tycho/pom.xml</relativePath>
  </parent>
  <artifactId>org.hinfmin.sirius.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>HinfMin product with Sirius</name>

  <properties>
    <hinfmin.product>hinfmin-sirius</hinfmin.product>
    <sirius.site>https://download.eclipse.org/sirius/updates/releases/7.4.15/2023-03/</sirius.site>
    <!-- GEF, GMF, EMF Transaction and AQL, from the release that the platform belongs to. -->
    <sirius.requirements>https://download.eclipse.org/releases/2025-12/</sirius.requirements>
  </properties>

  <!-- Tycho adds these to the target platform of this module alone. -->
  <repositories>
    <repository>
      <id>sirius</id>
      <layout>p2</layout>
      <url>${sirius.site}</url>
    </repository>
    <repository>
      <id>sirius-requirements</id>
      <layout>p2</layout>
      <url>${sirius.requirements}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>materialize</id>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
          <execution>
            <id>archive</id>
            <phase>${hinfmin.archivePhase}</phase>
            <goals>
              <goal>archive-products</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <products>
            <product>
              <id>${hinfmin.product}</id>
              <rootFolder>hinfmin-workbench</rootFolder>
            </product>
          </products>
          <!-- GNU tar would warn about this field for every file. -->
          <storeCreationTime>false</storeCreationTime>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
            <win32>zip</win32>
          </formats>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
