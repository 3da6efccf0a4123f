package dev.precast.impl.read;

import dev.precast.JsonOptions;
import dev.precast.impl.Failures;
import dev.precast.impl.Pool;
import dev.precast.internal.Input;
import java.io.InputStream;

/**
 * The state of reading one document, which codecs reach through {@link Input}.
 *
 * <p>A {@link Source} has the bytes and the position. {@link StructureScanner}, {@link
 * StringScanner}, {@link NumberScanner} and {@link Literals} each know one part of the grammar, and
 * {@link MemberMatcher} and {@link Skipper} build on them. All take the source as an argument and
 * do not hold it: only so can the JIT tell that they share one, and keep its position in a
 * register.
 */
public final class Tokenizer extends Pool.Item {
  private final Failures failures = new Failures();
  private final Locator locator = new Locator();
  private final Source source = new Source(failures, locator);
  private final Skipper skipper = new Skipper();
  private final MemberMatcher members = new MemberMatcher(skipper);
  private final Input input = new Input(this);

  /** Whether the custom codec that is about to run may return null. */
  private boolean allowsNull;

  Tokenizer() {}

  void open(byte[] bytes, JsonOptions options) {
    source.open(bytes, options);
    reset(options);
  }

  void open(InputStream stream, JsonOptions options) {
    source.open(stream, options);
    reset(options);
  }

  private void reset(JsonOptions options) {
    source.resetPath(options.maxDepth());
    locator.reset();
    allowsNull = false;
  }

  /**
   * Lets go of the caller's array or stream, and of every object made from it. The reused buffers
   * are not wiped, so they keep some of its text until another document overwrites it.
   */
  void close() {
    source.close();
    source.forgetNames();
    failures.reset();
    skipper.reset();
  }

  public void allowNull() {
    allowsNull = true;
  }

  /** Returns whether {@link #allowNull} was called since this was. */
  boolean takeAllowsNull() {
    boolean was = allowsNull;
    allowsNull = false;
    return was;
  }

  public Failures failures() {
    return failures;
  }

  Locator locator() {
    return locator;
  }

  public Source source() {
    return source;
  }

  public Skipper skipper() {
    return skipper;
  }

  public MemberMatcher members() {
    return members;
  }

  Input input() {
    return input;
  }
}
