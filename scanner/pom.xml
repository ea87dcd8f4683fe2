<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.waylark</groupId>
    <artifactId>waylark-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>waylark-scanner-modules</artifactId>
  <packaging>pom</packaging>

  <name>Waylark scanner modules</name>
  <description>Builds the scanner's library, Maven plugin and command line</description>

  <modules>
    <module>library</module>
    <module>maven-plugin</module>
    <module>cli</module>
    <module>conformance</module>
  </modules>
</project>
