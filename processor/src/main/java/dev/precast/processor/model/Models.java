package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;

/** The way to the other models that a definition mentions. */
public interface Models {
  /** Returns a definition, without the members whose types cannot be found. */
  Definition find(ClassName model);

  /** Returns whether every type that a definition uses was found. */
  boolean isComplete(ClassName model);
}
