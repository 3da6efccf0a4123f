package dev.precast.jsonapi;

import static dev.precast.jsonapi.StandardMembers.DATA;
import static dev.precast.jsonapi.StandardMembers.INCLUDED;
import static dev.precast.jsonapi.StandardMembers.once;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Names;
import dev.precast.internal.Output;
import dev.precast.jsonapi.impl.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Reads and writes the top level of a document. Subclasses say what its data must be. */
abstract class DocumentCodec<D> extends DirectCodec<Document<D>> {
  /** Reads one resource or identifier. */
  interface Item<T> {
    T item(ResourceReader reader) throws IOException;
  }

  private static final Names MEMBERS = Names.of(DATA, INCLUDED);

  private final ResourceCodec<?> root;

  DocumentCodec(ResourceCodec<?> root) {
    this.root = root;
  }

  static <T> DocumentCodec<T> one(ResourceCodec<?> root, Item<T> item) {
    return new DocumentCodec<T>(root) {
      @Override
      PrimaryData<T> data(Input in, ResourceReader reader) throws IOException {
        if (in.peek() == '[') {
          throw in.error("Expected one resource but found an array, which needs the MANY codec");
        }
        return PrimaryData.one(item.item(reader));
      }
    };
  }

  static <T> DocumentCodec<List<T>> many(ResourceCodec<?> root, Item<T> item) {
    return new DocumentCodec<List<T>>(root) {
      @Override
      PrimaryData<List<T>> data(Input in, ResourceReader reader) throws IOException {
        if (in.peek() == '{') {
          throw in.error("Expected an array but found one resource, which needs the ONE codec");
        }
        return PrimaryData.many(array(in, reader, item));
      }
    };
  }

  /** Returns the JSON of a document's primary data. */
  @SuppressWarnings("unchecked") // Writing is the same for every kind of data.
  static JsonValue dataOf(Document<?> document) {
    JsonValue json =
        JsonApi.UNTYPED
            .with(JsonOptions.UNLIMITED)
            .toValue((Document<List<UntypedResource>>) document);
    return Objects.requireNonNull(json.get("data"));
  }

  static <T> List<T> array(Input in, ResourceReader reader, Item<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (boolean more = in.beginArray(); more; more = in.nextElement()) {
      items.add(item.item(reader));
    }
    return Collections.unmodifiableList(items);
  }

  /** Reads primary data that is not null. */
  abstract PrimaryData<D> data(Input in, ResourceReader reader) throws IOException;

  @Override
  @SuppressWarnings("unchecked") // What is not a tree came from array().
  protected final Document<D> decode(Input in) throws IOException {
    ResourceReader reader = new ResourceReader(in, root);
    PrimaryData<D> data = null;
    Object included = null;
    Members<String, JsonValue> others = null;
    in.beginObject();
    for (int member; (member = in.select(MEMBERS)) != Input.END; ) {
      if (member == 0) {
        data = once(in, data, in.skipNull() ? PrimaryData.ofNull() : data(in, reader));
      } else if (member == 1) {
        included = once(in, included, included(in, reader));
      } else {
        others = StandardMembers.other(in, others);
      }
    }
    PrimaryData<D> primary = data == null ? PrimaryData.absent() : data;
    List<Resource> resources = included instanceof List ? (List<Resource>) included : null;
    reader.targets.resolve(
        primary.resources(), resources == null ? Collections.emptyList() : resources);
    JsonValue rest = StandardMembers.rest(StandardMembers.keep(others, "included", included));
    return new Document<>(primary, resources, rest, Selection.EVERYTHING);
  }

  private static Object included(Input in, ResourceReader reader) throws IOException {
    return in.peek() == '['
        ? array(in, reader, ResourceReader::included)
        : in.read(JsonValue.CODEC);
  }

  @Override
  protected final void encode(Document<D> document, Output out) throws IOException {
    List<Resource> included = Inclusion.of(document, root);
    ResourceWriter writer = new ResourceWriter(out, root, document.selection);
    out.beginObject();
    if (document.primary.form == PrimaryData.Form.MANY) {
      out.name(DATA);
      writer.array(document.primary.items);
    } else if (document.primary.form == PrimaryData.Form.ONE) {
      out.name(DATA);
      writer.item(document.primary.items.get(0));
    } else if (document.hasData()) {
      out.name(DATA).nullValue();
    }
    if (included == null) {
      out.extras(document.rest.asObject());
    } else {
      out.name(INCLUDED);
      writer.array(included);
      out.extras(Trees.without(document.rest, "included").asObject());
    }
    out.endObject();
  }
}
