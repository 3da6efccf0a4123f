package dev.precast.platform;

import dev.precast.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An earlier release, built from its commit and installed beside today's version. */
enum Release {
  V0_1_0("0.1.0", "dafd17be784eab7c76da8f67e036afd27428f20a");

  private static final Map<Release, Path> CHECKOUTS = new ConcurrentHashMap<>();

  final String version;
  private final String commit;

  Release(String version, String commit) {
    this.version = version;
    this.commit = commit;
  }

  /** Returns the release's source tree, after building and installing it on the first call. */
  synchronized Path checkout() throws IOException {
    if (!CHECKOUTS.containsKey(this)) {
      Path folder = Disk.fresh("releases/" + version);
      Path archive = folder.resolveSibling(version + ".tar");
      Run.of("git", "-C", Shared.projectRoot(), "archive", "--output", archive, commit).success();
      Run.of("tar", "-xf", archive, "-C", folder).success();
      Installation.get().build(folder, "install", "-pl", "tests/platform", "-am").success();
      CHECKOUTS.put(this, folder);
    }
    return CHECKOUTS.get(this);
  }

  /** Returns a published jar as it was released. */
  Path jar(Artifact artifact) throws IOException {
    checkout();
    return Installation.get().installed(artifact.id(), version, ".jar");
  }

  /** Returns the released jars of the three formats. */
  List<Path> models() throws IOException {
    return List.of(jar(Artifact.JSONAPI), jar(Artifact.GEDCOMX), jar(Artifact.ORCID));
  }

  /** Returns the release's two {@link Apps}, with the code that its processor generated. */
  Path apps() throws IOException {
    return checkout().resolve("tests/platform/target/precast-test-platform-" + version + ".jar");
  }

  /** Returns the classes of the release's command line, without the libraries that it uses. */
  Path commandLine() throws IOException {
    return checkout().resolve("examples/target/classes");
  }
}
