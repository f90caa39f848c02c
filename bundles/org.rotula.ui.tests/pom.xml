<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rotula</groupId>
    <artifactId>rotula</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.rotula.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>These tests run on the UI thread of the product's own workbench.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements combine.children="append">
              <requirement>
                <type>eclipse-feature</type>
                <id>org.rotula.workbench</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.rotula.ui.product</product>
          <application>org.rotula.ui.application</application>
          <systemProperties combine.children="append">
            <org.eclipse.swt.internal.SessionManagerDBus.disable>true</org.eclipse.swt.internal.SessionManagerDBus.disable>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
