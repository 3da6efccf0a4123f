package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.QualifierName;
import org.jspecify.annotations.Nullable;

/** A detail of a fact, a name part or a source reference. */
@JsonModel
public interface Qualifier extends Node {
  /** Returns the kind of detail. Required. */
  @Nullable QualifierName name();

  /** Returns the detail, for kinds that have a value. */
  @Nullable String value();

  /** Returns a qualifier without a value. */
  static Qualifier of(QualifierName name) {
    return QualifierJson.builder().name(name).build();
  }

  /** Returns a qualifier with a value. */
  static Qualifier of(QualifierName name, String value) {
    return QualifierJson.builder().name(name).value(value).build();
  }
}
