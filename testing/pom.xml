<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.waylark</groupId>
    <artifactId>waylark-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>waylark-testing</artifactId>

  <name>Waylark testing</name>
  <description>A JUnit 5 extension that gives the test of a Wayland client a desktop of its own</description>

  <properties>
    <waylark.unpublished>false</waylark.unpublished>
  </properties>

  <!-- The client's own tests stand on this module, so it cannot depend on the client. acceptance/ tests the two together. -->
  <dependencies>
    <dependency>
      <groupId>dev.waylark</groupId>
      <artifactId>waylark-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Users choose their own release of JUnit. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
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
</project>
