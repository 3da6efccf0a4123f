<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.precast</groupId>
    <artifactId>precast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>precast-annotations</artifactId>
  <name>Precast annotations</name>
  <description>The annotations that describe a Precast model.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>
</project>
