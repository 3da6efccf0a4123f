<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.precast</groupId>
    <artifactId>precast-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>precast-orcid</artifactId>
  <name>Precast ORCID</name>
  <description>Models for the bodies of ORCID's API 3.0, with the iD, the DOI and a validator.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <!-- The tests run compilers and validators too briefly to gain from the optimising JIT. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-runtime</artifactId>
    </dependency>
    <!-- Not "provided": javac warns of a class whose annotations' arguments it cannot resolve. -->
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
    </dependency>
    <!-- ORCID's own model, which must accept what is built here. The tests need none of its REST stack. -->
    <dependency>
      <groupId>org.orcid</groupId>
      <artifactId>orcid-model</artifactId>
      <version>3.3.9</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>io.swagger.core.v3</groupId>
          <artifactId>swagger-jaxrs2</artifactId>
        </exclusion>
        <exclusion>
          <groupId>tools.jackson.core</groupId>
          <artifactId>jackson-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.module</groupId>
      <artifactId>jackson-module-jaxb-annotations</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>-Aprecast.strict</arg>
          </compilerArgs>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.precast</groupId>
              <artifactId>precast-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
