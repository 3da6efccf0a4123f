/** A Retrofit converter factory. */
// Retrofit and what it brings name their modules, but have no descriptors.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.precast.retrofit {
  requires transitive dev.precast;
  requires transitive okhttp3;
  requires transitive retrofit2;
  requires kotlin.stdlib;
  requires okio;
  requires static org.jspecify;

  exports dev.precast.retrofit;
}
