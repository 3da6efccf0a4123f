package dev.precast.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;

/** How a server makes ids, which decides whether neighbours have hashes near each other. */
public enum IdStyle {
  NUMBERED,
  RANDOM;

  /** Returns the id of a thing, the same at every call. */
  String of(String kind, int number) {
    String id = kind + number;
    return this == NUMBERED ? id : UUID.nameUUIDFromBytes(id.getBytes(UTF_8)).toString();
  }
}
