<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.waylark</groupId>
    <artifactId>waylark-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>waylark-bom</artifactId>
  <packaging>pom</packaging>

  <name>Waylark BOM</name>
  <description>The versions of Waylark's libraries, to import</description>

  <properties>
    <waylark.unpublished>false</waylark.unpublished>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark-toolkit</artifactId>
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
        <artifactId>waylark-protocols-plasma</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark-server</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark-server-plasma</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark-testing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark-scanner</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.waylark</groupId>
        <artifactId>waylark-scanner-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>keep</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
