/** JSON:API 1.1. */
module dev.precast.jsonapi {
  requires transitive dev.precast;
  requires static dev.precast.annotation;
  requires static org.jspecify;

  exports dev.precast.jsonapi;
  exports dev.precast.jsonapi.internal;
}
