<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hinfmin</groupId>
    <artifactId>org.hinfmin.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.hinfmin.tycho/pom.xml</relativePath>
  </parent>
  <artifactId>org.hinfmin.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>HinfMin workbench</name>

  <build>
    <plugins>
      <!-- Help > Manual shows these. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>manual</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/manual</outputDirectory>
              <resources>
                <resource>
                  <directory>${hinfmin.root}</directory>
                  <includes>
                    <include>README.md</include>
                    <include>THIRD-PARTY-NOTICES.md</include>
                    <include>docs/**</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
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
