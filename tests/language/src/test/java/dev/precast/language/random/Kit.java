package dev.precast.language.random;

/** The source of the types, codecs and helpers that every random package has. */
final class Kit {
  /** The import keeps a model that is named {@code List} out of the way. */
  static final String SOURCE =
      """
      import java.io.IOException;
      import java.util.List;

      class Kit {
        @JsonEnum(naming = Naming.AS_DECLARED)
        enum Hue { RED, @JsonMember(value = "gr\\u00fcn", aliases = "green") GREEN, @JsonFallback OTHER }

        @JsonScalar static final class Id {
          private final long value;
          private Id(long value) { this.value = value; }
          static Id of(long value) { return new Id(value); }
          long value() { return value; }
          @Override public boolean equals(Object other) { return other instanceof Id && ((Id) other).value == value; }
          @Override public int hashCode() { return (int) value; }
        }

        static final class Dates extends JsonCodec<Date> {
          @Override public Date read(JsonReader in) throws IOException {
            if (in.peek() != JsonValue.Kind.STRING) return new Date(in.nextLong());
            if (in.nextString().equals("never")) return null;
            throw in.error("Expected a date");
          }
          @Override public void write(Date date, JsonWriter out) throws IOException { out.value(date.getTime()); }
        }

        static final class Box<T> {
          final T content;
          Box(T content) { this.content = content; }
          @Override public boolean equals(Object other) { return other instanceof Box && ((Box<?>) other).content.equals(content); }
          @Override public int hashCode() { return content.hashCode(); }
        }

        static final class Boxes<T> extends JsonCodec<Box<T>> {
          private final JsonCodec<T> codec;
          Boxes(JsonCodec<T> codec) { this.codec = codec; }
          @Override public Box<T> read(JsonReader in) throws IOException {
            in.beginArray();
            if (!in.hasNext()) throw in.error("Expected a content");
            T content = codec.read(in);
            in.endArray();
            return new Box<>(content);
          }
          @Override public void write(Box<T> box, JsonWriter out) throws IOException {
            out.beginArray();
            codec.write(box.content, out);
            out.endArray();
          }
        }

        @SafeVarargs static <E> List<E> list(E... all) {
          List<E> list = new ArrayList<>();
          for (E one : all) list.add(one);
          return list;
        }

        static <K, V> Map<K, V> map(List<K> keys, List<V> values) {
          Map<K, V> map = new LinkedHashMap<>();
          for (K key : keys) map.put(key, values.get(map.size()));
          return map;
        }
      }
      """;

  private Kit() {}
}
