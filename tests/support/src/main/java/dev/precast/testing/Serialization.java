package dev.precast.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;

/** Java serialization, to bytes and back. */
public final class Serialization {
  private Serialization() {}

  /** Returns the copy of a value that its serial form gives. */
  @SuppressWarnings("unchecked") // It is what was written.
  public static <T> T copy(T value) throws IOException, ClassNotFoundException {
    return (T) load(save(value), value.getClass().getClassLoader());
  }

  public static byte[] save(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  /** Reads a value with the classes of a loader. */
  public static Object load(byte[] bytes, ClassLoader loader)
      throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, loader);
          }
        }) {
      return in.readObject();
    }
  }
}
