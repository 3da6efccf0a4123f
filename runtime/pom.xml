<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.precast</groupId>
    <artifactId>precast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>precast-runtime</artifactId>
  <name>Precast runtime</name>
  <description>The JSON tokenizer and writer that generated codecs run on.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.precast</groupId>
      <artifactId>precast-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- As javac does by itself. Maven would add the names of local variables, a tenth more. -->
          <debuglevel>source,lines</debuglevel>
        </configuration>
        <executions>
          <execution>
            <id>java11</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>11</release>
              <multiReleaseOutput>true</multiReleaseOutput>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java11</root>
              </compileSourceRoots>
              <compilerArgs combine.children="append">
                <arg>${lint.main}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- A folder of classes has only the Java 8 version of Words; the jar prefers the other. -->
          <execution>
            <id>default-test</id>
            <configuration>
              <systemPropertyVariables>
                <precast.words>shifts</precast.words>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>test-the-jar</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <classesDirectory>${project.build.directory}/${project.build.finalName}.jar</classesDirectory>
              <!-- It is long, and reads too little JSON to depend on the version of Words. -->
              <excludes>
                <exclude>**/CollectionContractsTest*</exclude>
                <exclude>**/*$*</exclude>
              </excludes>
              <reportNameSuffix>jar</reportNameSuffix>
              <systemPropertyVariables>
                <precast.words>VarHandle</precast.words>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
