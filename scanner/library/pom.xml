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

  <artifactId>waylark-scanner</artifactId>

  <name>Waylark scanner</name>
  <description>Turns Wayland protocol XML into Java bindings and reference pages</description>

  <properties>
    <waylark.unpublished>false</waylark.unpublished>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- A file that names wl_surface or xdg_popup is linked against these. -->
      <resource>
        <directory>../../protocols</directory>
        <targetPath>dev/waylark/scanner/bundled</targetPath>
        <includes>
          <include>upstream.tsv</include>
          <include>*/*.xml</include>
        </includes>
        <excludes>
          <exclude>*/pom.xml</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
