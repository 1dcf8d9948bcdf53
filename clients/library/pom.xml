<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>fit-a-file</artifactId>
  <version>1</version>
  <description>A project of its own that uses Photocurve as a library.</description>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>photocurve</groupId>
      <artifactId>photocurve</artifactId>
      <version>1.1.0</version>
    </dependency>
  </dependencies>
</project>
