/** The annotations that describe a model. They are needed only to compile. */
module dev.precast.annotation {
  requires static org.jspecify;

  exports dev.precast.annotation;
}
