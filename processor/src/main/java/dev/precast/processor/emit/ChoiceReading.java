package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.List;

/** The body of a parent's reader, for one way of tagging. */
interface ChoiceReading {
  /** Returns the JSON names that the reader looks for. */
  List<String> jsonNames();

  /** Takes the constant that holds those names. */
  CodeBlock read(String names);
}
