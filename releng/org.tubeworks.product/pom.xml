<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tubeworks</groupId>
    <artifactId>org.tubeworks.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tubeworks.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>tubeworks</id>
              <rootFolder>tubeworks</rootFolder>
              <rootFolders><macosx>Tubeworks.app</macosx></rootFolders>
            </product>
          </products>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
          </formats>
          <!-- GNU tar warns of it at every file. -->
          <storeCreationTime>false</storeCreationTime>
        </configuration>
        <executions>
          <execution>
            <id>install</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <execution>
            <!-- After package, so that the build behind a first ./tubeworks does not wait for it. -->
            <id>archive</id>
            <phase>pre-integration-test</phase>
            <goals><goal>archive-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>pre-integration-test</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/javadoc</executable>
              <commandlineArgs>
                -quiet -encoding UTF-8 -Xdoclint:none -d target/javadoc
                -doctitle "Tubeworks plug-in API" -windowtitle Tubeworks
                -cp target/repository/plugins/*
                -sourcepath ../../bundles/org.tubeworks.math/src${path.separator}../../bundles/org.tubeworks.solver/src${path.separator}../../bundles/org.tubeworks.control/src
                org.tubeworks.math org.tubeworks.solver org.tubeworks.control
              </commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
