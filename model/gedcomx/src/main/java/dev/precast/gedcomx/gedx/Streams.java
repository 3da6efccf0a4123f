package dev.precast.gedcomx.gedx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Copies streams, which Java 8 has no method for. */
final class Streams {
  private Streams() {}

  /** Copies a stream to its end, or stops and returns false if it has more bytes than the most. */
  static boolean copy(InputStream in, OutputStream out, long most) throws IOException {
    byte[] buffer = new byte[8192];
    long room = most;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      room -= read;
      if (room < 0) {
        return false;
      }
      out.write(buffer, 0, read);
    }
    return true;
  }
}
