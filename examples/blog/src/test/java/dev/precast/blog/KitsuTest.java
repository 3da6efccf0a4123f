package dev.precast.blog;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.precast.testing.Shared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the server with kitsu, an independent client from npm. It needs Node.js. */
@Tag("slow")
class KitsuTest {
  @TempDir Path work;

  @Test
  void listsFiltersPagesIncludesCreatesUpdatesAndDeletes() throws Exception {
    Path script = Shared.projectRoot().resolve("examples/blog/src/test/kitsu");
    for (String file : List.of("package.json", "package-lock.json", "client.mjs")) {
      Files.copy(script.resolve(file), work.resolve(file));
    }
    run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
    HttpServer server = BlogServer.start();
    try {
      assertThat(run("node", "client.mjs", BlogClient.urlOf(server).toString()))
          .contains("All steps passed");
    } finally {
      server.stop(0);
    }
  }

  private String run(String... command) throws Exception {
    Path log = work.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(process.exitValue()).as(output).isZero();
    return output;
  }
}
