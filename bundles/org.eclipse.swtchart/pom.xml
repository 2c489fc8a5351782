<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tubeworks</groupId>
    <artifactId>org.tubeworks.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.eclipse.swtchart</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <!-- The published jar is Java 21 bytecode, so its published sources are compiled for 17. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.swtchart</groupId>
                  <artifactId>org.eclipse.swtchart</artifactId>
                  <version>1.1.0</version>
                  <classifier>sources</classifier>
                </artifactItem>
              </artifactItems>
              <includes>org/**</includes>
              <outputDirectory>${project.build.directory}/upstream</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
