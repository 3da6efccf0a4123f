package dev.precast.jsonapi.impl.read;

import static dev.precast.jsonapi.impl.MemberNames.DATA;
import static dev.precast.jsonapi.impl.MemberNames.INCLUDED;
import static dev.precast.jsonapi.impl.read.StandardMembers.once;

import dev.precast.JsonValue;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Names;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.model.DocumentParts;
import dev.precast.jsonapi.impl.model.PrimaryData;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.Selection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the top level of a document. */
public final class DocumentReader {
  /** Reads one resource or identifier. */
  public interface Item<T> {
    T item(ResourceReader reader) throws IOException;
  }

  /** Reads primary data that is not null. */
  public interface Data<D> {
    PrimaryData<D> read(Input in, ResourceReader reader) throws IOException;
  }

  private static final Names MEMBERS = Names.of(DATA, INCLUDED);

  private DocumentReader() {}

  public static <T> Data<T> one(Item<T> item) {
    return (in, reader) -> {
      if (in.peek() == '[') {
        throw in.error("Expected one resource but found an array, which needs the MANY codec");
      }
      return PrimaryData.one(item.item(reader));
    };
  }

  public static <T> Data<List<T>> many(Item<T> item) {
    return (in, reader) -> {
      if (in.peek() == '{') {
        throw in.error("Expected an array but found one resource, which needs the ONE codec");
      }
      return PrimaryData.many(array(in, reader, item));
    };
  }

  public static <T> Data<List<T>> oneOrMany(Item<T> item) {
    return (in, reader) ->
        in.peek() == '['
            ? PrimaryData.many(array(in, reader, item))
            : PrimaryData.lone(item.item(reader));
  }

  /**
   * Takes whether an included resource that does not fit its model stays untyped, or is an error.
   */
  @SuppressWarnings("unchecked") // What is not a tree came from array().
  public static <D> DocumentParts<D> read(
      Input in, ResourceModel root, Data<D> form, boolean allowsPartial) throws IOException {
    ResourceReader reader = new ResourceReader(in, root);
    LateBinding late = new LateBinding(root, reader.targets, in.options(), allowsPartial);
    PrimaryData<D> data = null;
    Object included = null;
    Members<String, JsonValue> others = null;
    in.beginObject();
    for (int member; (member = in.select(MEMBERS)) != Input.END; ) {
      if (member == 0) {
        data = once(in, data, in.skipNull() ? PrimaryData.ofNull() : form.read(in, reader));
      } else if (member == 1) {
        included = once(in, included, included(in, reader, allowsPartial ? late : null));
      } else {
        others = StandardMembers.other(in, others);
      }
    }
    PrimaryData<D> primary = data == null ? PrimaryData.absent() : data;
    List<Resource> resources = included instanceof List ? (List<Resource>) included : null;
    if (resources != null && root.reachable().hasFallback()) {
      resources = late.withFallbacks(primary, resources);
    }
    reader.targets.resolve(
        primary.resources(), resources == null ? Collections.emptyList() : resources);
    JsonValue rest = StandardMembers.rest(StandardMembers.keep(others, "included", included));
    return new DocumentParts<>(primary, resources, rest, Selection.EVERYTHING);
  }

  private static Object included(Input in, ResourceReader reader, @Nullable LateBinding partial)
      throws IOException {
    if (in.peek() != '[') {
      return in.read(JsonValue.CODEC);
    } else if (partial == null) {
      return array(in, reader, ResourceReader::included);
    }
    List<Resource> resources = new ArrayList<>();
    for (boolean more = in.beginArray(); more; more = in.nextElement()) {
      resources.add(partial.bindOrKeep(in.read(JsonValue.CODEC), Resource.class, resources.size()));
    }
    return Collections.unmodifiableList(resources);
  }

  private static <T> List<T> array(Input in, ResourceReader reader, Item<T> item)
      throws IOException {
    List<T> items = new ArrayList<>();
    for (boolean more = in.beginArray(); more; more = in.nextElement()) {
      items.add(item.item(reader));
    }
    return Collections.unmodifiableList(items);
  }
}
