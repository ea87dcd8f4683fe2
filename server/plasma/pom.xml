<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.waylark</groupId>
    <artifactId>waylark-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!-- Apart from waylark-server because most of these protocols are under the LGPL. -->
  <artifactId>waylark-server-plasma</artifactId>

  <name>Waylark server: plasma</name>
  <description>Server bindings for KDE Plasma's protocols</description>

  <properties>
    <waylark.unpublished>false</waylark.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark-server</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <server>true</server>
              <sourceDirectory>../../protocols/plasma</sourceDirectory>
              <packageName>dev.waylark.server.protocol</packageName>
              <moduleName>dev.waylark.server.plasma</moduleName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
