<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.precast</groupId>
    <artifactId>precast-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>precast-retrofit</artifactId>
  <name>Precast Retrofit</name>
  <description>A Retrofit converter factory for Precast codecs.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <retrofit.version>3.0.0</retrofit.version>
    <!-- The OkHttp that this Retrofit brings. -->
    <mockwebserver.version>4.12.0</mockwebserver.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>com.squareup.retrofit2</groupId>
      <artifactId>retrofit</artifactId>
      <version>${retrofit.version}</version>
      <exclusions>
        <!-- It has no classes, but on the module path it takes the name of okio-jvm, which has. -->
        <exclusion>
          <groupId>com.squareup.okio</groupId>
          <artifactId>okio</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.squareup.okio</groupId>
      <artifactId>okio-jvm</artifactId>
      <version>3.6.0</version>
    </dependency>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-annotations</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-jsonapi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>mockwebserver</artifactId>
      <version>${mockwebserver.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-coroutines-core-jvm</artifactId>
      <version>1.10.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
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
