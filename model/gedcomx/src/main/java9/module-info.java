/** GEDCOM X JSON. */
module dev.precast.gedcomx {
  requires transitive dev.precast;
  requires static transitive dev.precast.annotation;
  requires static org.jspecify;

  exports dev.precast.gedcomx;
  exports dev.precast.gedcomx.atom;
  exports dev.precast.gedcomx.date;
  exports dev.precast.gedcomx.familysearch;
  exports dev.precast.gedcomx.gedx;
  exports dev.precast.gedcomx.records;
  exports dev.precast.gedcomx.rs;
  exports dev.precast.gedcomx.vocabulary;
}
