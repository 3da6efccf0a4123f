package dev.precast.processor.model;

/** What one generated file is made from. */
public sealed interface Definition permits Model, Hierarchy, ResourceDefinition {
  Declaration declaration();
}
