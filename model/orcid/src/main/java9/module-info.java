/** The requests and responses of ORCID's API 3.0. */
module dev.precast.orcid {
  requires transitive dev.precast;
  requires static transitive dev.precast.annotation;
  requires static org.jspecify;

  exports dev.precast.orcid;
}
