package dev.precast.testing.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What a compilation said and wrote. */
public final class Compiled {
  private final List<Message> messages;
  private final Path output;
  private final List<Path> classPath = new ArrayList<>();
  private @Nullable ClassLoader loader;

  Compiled(List<Message> messages, Path output, List<Path> libraries) {
    this.messages = messages;
    this.output = output;
    classPath.add(output);
    classPath.addAll(libraries);
  }

  /** Returns the errors, warnings and notes. */
  public List<Message> messages() {
    return messages;
  }

  /** Returns the errors. */
  public List<Message> errors() {
    return messages.stream().filter(message -> message.kind() == Diagnostic.Kind.ERROR).toList();
  }

  /** Returns Precast's notes. */
  public List<Message> notes() {
    return messages.stream()
        .filter(message -> message.kind() == Diagnostic.Kind.NOTE && message.text().startsWith("["))
        .toList();
  }

  /** Asserts that there was no error. */
  public Compiled succeeded() {
    assertThat(errors()).as("errors").isEmpty();
    return this;
  }

  /** Asserts that there was no error, warning or note. */
  public Compiled silent() {
    assertThat(messages).as("messages").isEmpty();
    return this;
  }

  /** Returns the generated sources by class name. Javac leaves none if it fails. */
  public Map<String, String> generated() {
    Map<String, String> sources = new TreeMap<>();
    for (Path file : Folders.walk(output)) {
      String name = output.relativize(file).toString();
      if (name.endsWith(".java")) {
        try {
          sources.put(className(name), Files.readString(file));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return sources;
  }

  /** Returns the folder of class files. Generated sources lie beside them. */
  public Path output() {
    return output;
  }

  /**
   * Returns a copy that has the class files alone, since a compiler may prefer a source that it
   * finds, and of those only the ones whose binary name passes a test.
   */
  public Compiled classes(Predicate<String> test) {
    try {
      Path copy = Folders.create();
      for (Path file : Folders.walk(output)) {
        String name = output.relativize(file).toString();
        if (name.endsWith(".class") && test.test(className(name))) {
          Folders.write(copy, name, Files.readAllBytes(file));
        }
      }
      return new Compiled(messages, copy, classPath.subList(1, classPath.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String className(String file) {
    return file.substring(0, file.lastIndexOf('.')).replaceAll("[/\\\\]", ".");
  }

  List<Path> classPath() {
    return classPath;
  }

  /** Returns a new loader, in which no compiled class is initialised yet. */
  public ClassLoader newLoader() {
    List<URL> urls = new ArrayList<>();
    for (Path folder : classPath) {
      try {
        urls.add(folder.toUri().toURL());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Compiled.class.getClassLoader());
  }

  /** Returns a compiled class by its binary name. */
  public Class<?> load(String name) {
    succeeded();
    if (loader == null) {
      loader = newLoader();
    }
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a public static field, such as a {@code CODEC}. */
  public Object constant(String className, String field) {
    try {
      Field found = load(className).getField(field);
      found.setAccessible(true);
      return found.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  /** Calls a static method that takes nothing, and lets through what it throws unchecked. */
  public @Nullable Object call(String className, String method) {
    try {
      Method found = load(className).getDeclaredMethod(method);
      found.setAccessible(true);
      return found.invoke(null);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw e.getCause() instanceof Error error ? error : new AssertionError(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }
}
