<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.waylark</groupId>
    <artifactId>waylark-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>waylark-toolkit</artifactId>
  <name>Waylark toolkit</name>
  <description>Windows, drawing and input for Wayland, with every bundled protocol</description>

  <properties>
    <waylark.unpublished>false</waylark.unpublished>
    <waylark.direct.phase>integration-test</waylark.direct.phase>
    <!-- These tests mostly wait for compositors, so two JVMs share them. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark-protocols-standard</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark-protocols-wlr</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark-protocols-weston</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark-protocols-chromium</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark-rigs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
