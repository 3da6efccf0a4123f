package dev.precast.jsonapi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The targets of one document's relationships, which its resources fill when it has been read. */
final class Targets {
  private static final int MOST_PROBES = 32;

  /**
   * G1 would make a larger array in its old generation, where each store costs a scan and even a
   * dead array keeps its graph alive.
   */
  private static final int PAGE = 1 << 15;

  /** An open-addressed table in pages, in which a plain identifier that recurs has one target. */
  private @Nullable Target[][] plain = {new Target[32]};

  private int capacity = 32;
  private int count;

  /**
   * Those whose identifiers have a local id, meta or other members, and those that found no place
   * in the table, as when their hashes are made to collide.
   */
  private final List<Target> others = new ArrayList<>();

  Target of(String type, String id) {
    int hash = hash(type, id);
    int slot = slot(hash, type, id);
    Target known = slot < 0 ? null : at(slot);
    return known != null ? known : add(new Target(ResourceIdentifier.of(type, id), hash), slot);
  }

  Target of(ResourceIdentifier identifier) {
    return add(new Target(identifier), -1);
  }

  private @Nullable Target at(int slot) {
    return plain[slot / PAGE][slot & (PAGE - 1)];
  }

  private static int hash(String type, String id) {
    return (type.hashCode() + id.hashCode()) * 0x9E3779B9;
  }

  /** Returns the slot that has an identifier or is free for it, or -1 if there is none nearby. */
  private int slot(int hash, @Nullable String type, @Nullable String id) {
    int mask = capacity - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    for (int step = 1; ; step++) {
      Target target = at(slot);
      if (target == null || (target.hash == hash && target.isOf(type, id))) {
        return slot;
      }
      if (step == MOST_PROBES) {
        return -1;
      }
      slot = (slot + step) & mask;
    }
  }

  private Target add(Target target, int slot) {
    if (slot < 0) {
      others.add(target);
    } else {
      plain[slot / PAGE][slot & (PAGE - 1)] = target;
      if (++count > capacity / 2) {
        grow();
      }
    }
    return target;
  }

  private void grow() {
    @Nullable Target[][] old = plain;
    capacity *= capacity < 4096 ? 8 : 2;
    plain = new Target[Math.max(capacity / PAGE, 1)][];
    for (int i = 0; i < plain.length; i++) {
      plain[i] = new Target[Math.min(capacity, PAGE)];
    }
    count = 0;
    for (@Nullable Target[] page : old) {
      for (Target target : page) {
        if (target != null) {
          add(target, slot(target.hash, null, null));
        }
      }
    }
  }

  void resolve(List<Resource> primary, List<Resource> included) {
    if (count > 0) {
      fill(primary);
      fill(included);
    }
    if (!others.isEmpty()) {
      ResourceIndex index = ResourceIndex.of(primary, included);
      for (Target target : others) {
        target.resource = index.find(target.identifier);
      }
    }
  }

  private void fill(List<Resource> resources) {
    for (int i = 0; i < resources.size(); i++) {
      Resource resource = resources.get(i);
      Parts parts = Parts.of(resource);
      if (parts != null && parts.id != null) {
        int slot = slot(hash(parts.type, parts.id), parts.type, parts.id);
        Target target = slot < 0 ? null : at(slot);
        if (target != null && target.resource == null) {
          target.resource = resource;
        }
      }
    }
  }
}
