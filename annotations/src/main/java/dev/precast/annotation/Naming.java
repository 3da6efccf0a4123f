package dev.precast.annotation;

/**
 * How the name of an accessor, such as {@code putCode} or {@code homeURL}, is spelled in JSON. For
 * the constants of an enum, see {@link JsonEnum}.
 */
public enum Naming {
  /** {@code putCode}, {@code homeURL}. */
  AS_DECLARED,
  /** {@code put-code}, {@code home-url}. */
  KEBAB_CASE,
  /** {@code put_code}, {@code home_url}. */
  SNAKE_CASE,
  /** {@code PutCode}, {@code HomeURL}. */
  PASCAL_CASE,
  /** {@code putCode}, {@code homeURL}; also from {@code put_code} or {@code PUT_CODE}. */
  CAMEL_CASE
}
