package dev.precast.testing.compiler;

import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * What a compiler said.
 *
 * @param file the file's name without its folder, or empty
 */
public record Message(Diagnostic.Kind kind, String file, long line, String text) {
  static Message of(Diagnostic<? extends JavaFileObject> diagnostic) {
    JavaFileObject source = diagnostic.getSource();
    return new Message(
        diagnostic.getKind(),
        source == null ? "" : source.getName().replaceFirst(".*[/\\\\]", ""),
        diagnostic.getLineNumber(),
        diagnostic.getMessage(Locale.ROOT));
  }

  @Override
  public String toString() {
    return file + ":" + line + ": " + kind + ": " + text;
  }
}
