package dev.precast.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks one type of JSON:API resource: an interface that extends {@code
 * dev.precast.jsonapi.Resource}, or a record or a class that implements {@code RecordResource}.
 * Accessors that return {@code ToOne} or {@code ToMany} are its relationships, and the others its
 * attributes, as in a {@link JsonModel}.
 *
 * <p>For {@code Article} the processor writes {@code ArticleJson}, which holds {@code ONE} and
 * {@code MANY} for documents, {@code CODEC} for a bare resource object, {@code TYPE}, {@code
 * builder()} and {@code builder(from)}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonApiResource {
  /** The value of the member {@code type}, such as {@code "articles"}. */
  String value();

  /** How the names of accessors become those of attributes and relationships. */
  Naming naming() default Naming.AS_DECLARED;

  /** What reading does with an attribute or a relationship that the model does not name. */
  Unknown unknown() default Unknown.SKIP;

  /**
   * Whether {@code getName()} and {@code isLocal()} declare the members {@code name} and {@code
   * local}. If not, the prefix is a part of the JSON name and of the setter's, as in a record.
   */
  boolean stripPrefixes() default true;
}
