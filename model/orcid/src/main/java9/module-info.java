/** ORCID 3.0 person and record responses. */
module dev.precast.orcid {
  requires transitive dev.precast;
  requires static transitive dev.precast.annotation;
  requires static org.jspecify;

  exports dev.precast.orcid;
}
