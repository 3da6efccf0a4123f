package dev.precast.gedcomx.gedx;

import java.io.IOException;

/** A GEDCOM X file that is malformed, damaged or too large, or an entry that is not JSON. */
public final class GedxException extends IOException {
  private static final long serialVersionUID = 1L;

  GedxException(String message) {
    super(message);
  }

  GedxException(String message, Throwable cause) {
    super(message, cause);
  }
}
