package dev.precast.jsonapi.impl;

import dev.precast.jsonapi.Resource;
import java.io.NotSerializableException;

/** What Java serialization needs from the codec of a resource. */
public interface Savable {
  /** Refuses a graph that a document cannot hold, since two resources in it share an identity. */
  void checkOneVersionOfEach(Resource start) throws NotSerializableException;
}
