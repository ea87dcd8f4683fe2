<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.waylark</groupId>
    <artifactId>waylark-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>waylark-server</artifactId>
  <name>Waylark server</name>
  <description>The compositor's end of a Wayland socket: a small runtime, and typed resources for the protocols</description>

  <properties>
    <waylark.unpublished>false</waylark.unpublished>
  </properties>

  <!-- Not even the tests use the client or testing/, so that testing/ can build on this module. -->
  <dependencies>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>jextract-output</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>generated</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
              <sources>
                <source>../protocols/core</source>
                <source>../protocols/standard</source>
                <source>../protocols/wlr</source>
                <source>../protocols/weston</source>
                <source>../protocols/chromium</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
          <sourceFileExcludes>
            <exclude>**/internal/**</exclude>
          </sourceFileExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For the script "fuzz" beside this file. An ordinary build does not fetch the fuzzer. -->
    <profile>
      <id>fuzz</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
