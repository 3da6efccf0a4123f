package dev.precast.processor.emit;

import com.palantir.javapoet.ClassName;

/** The classes of the JSON:API library that generated resources use. */
final class JsonApiTypes {
  private static final String API = "dev.precast.jsonapi";
  private static final String INTERNAL = API + ".internal";

  static final ClassName DOCUMENT = ClassName.get(API, "Document");
  static final ClassName LINKS = ClassName.get(API, "Links");
  static final ClassName RELATIONSHIP = ClassName.get(API, "Relationship");
  static final ClassName TO_MANY = ClassName.get(API, "ToMany");
  static final ClassName TO_ONE = ClassName.get(API, "ToOne");
  static final ClassName DECLARATIONS = ClassName.get(INTERNAL, "Declarations");
  static final ClassName ENVELOPE = ClassName.get(INTERNAL, "Envelope");
  static final ClassName RESOURCE_BASE = ClassName.get(INTERNAL, "ResourceBase");
  static final ClassName RESOURCE_TYPE = ClassName.get(INTERNAL, "ResourceType");
  static final ClassName RESOURCES = ClassName.get(INTERNAL, "Resources");

  private JsonApiTypes() {}
}
