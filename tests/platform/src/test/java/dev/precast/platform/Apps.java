package dev.precast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** This module's two apps. */
final class Apps {
  static final String BASIC = "dev.precast.sample.App";
  static final String MODERN = "dev.precast.sample.modern.App";

  /** What a user ships: neither the annotations nor JSpecify. */
  static final List<Path> JARS =
      List.of(
          Artifact.sample(),
          Artifact.RUNTIME.jar(),
          Artifact.JSONAPI.jar(),
          Artifact.GEDCOMX.jar(),
          Artifact.ORCID.jar());

  private Apps() {}

  /** Returns what an app prints from the jars as they were built. */
  static String output(String app) throws IOException {
    String output = Run.java(Jdk.CURRENT, "-cp", Disk.path(JARS), app).success();
    assertThat(output).contains("equal: true").doesNotContain("equal: false");
    return output;
  }
}
