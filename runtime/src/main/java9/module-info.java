/** The runtime that generated codecs run on. */
module dev.precast {
  requires static org.jspecify;

  exports dev.precast;
  exports dev.precast.internal;
}
