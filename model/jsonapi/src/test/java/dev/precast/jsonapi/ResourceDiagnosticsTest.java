package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Message;
import dev.precast.testing.compiler.Toolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Every misuse of a resource. A comment gives the tag, and some words, of the error on its line.
 */
class ResourceDiagnosticsTest {
  private static final String MISUSE =
      """
      import dev.precast.jsonapi.*;
      interface Misuse {
        @JsonApiResource("people") interface Person extends Resource {}
        @JsonModel interface Plain {}

        @JsonApiResource("a") interface NoParent {} // BadResource does not extend Resource
        @JsonApiResource("a") abstract class AClass implements Resource {} // BadResource is an abstract class
        @JsonApiResource("a") interface Generic<T> extends Resource {} // BadResource type parameters
        @JsonModel interface AModel extends Resource {} // BadResource has @JsonModel
        @JsonSubtypes(value = Kind.class, discriminator = "kind") interface Kinds extends Resource {} // BadResource discriminator
        @JsonApiResource("kinds") interface Kind extends Kinds {}

        @JsonApiResource("") interface Empty extends Resource {} // IllegalName ""
        @JsonApiResource("a/b") interface Slash extends Resource {} // IllegalName @JsonApiResource
        @JsonModel interface Flat { String flat_(); }
        @JsonApiResource("a") interface Names extends Resource {
          String _private(); // IllegalName "_private"
          ToOne<Person> dash_(); // IllegalName @JsonMember
          @JsonFlatten Flat flat(); // IllegalName "flat_"
          String getId(); // ReservedField "id"
          ToOne<Person> type(); // ReservedField "type"
          String author();
          ToOne<Person> getAuthor(); // DuplicateName author() and getAuthor()
          ToMany<Person> fans();
          @JsonMember(aliases = "fans") ToMany<Person> friends(); // DuplicateName fans() and friends()
        }

        @JsonApiResource("a") interface Redeclared extends Resource {
          String id(); // EnvelopeAccessor @Override
          Map<String, JsonValue> meta(); // EnvelopeAccessor another accessor
          default Links links() { return Links.EMPTY; } // EnvelopeAccessor no body
        }

        interface Unannotated extends Resource {}
        @JsonApiResource("a") interface Targets extends Resource {
          ToOne<Unannotated> unannotated(); // NotAResource Unannotated
          ToOne<Plain> plain(); // NotAResource Plain
          ToMany<String> text(); // NotAResource String
          ToOne<?> wildcard(); // NotAResource ?
          ToOne raw(); // NotAResource no type
          Person direct(); // MisplacedRelationship ToOne or ToMany
          List<Person> list(); // MisplacedRelationship List<p.Misuse.Person>
          Patch<ToOne<Person>> patch(); // MisplacedRelationship ToOne
          @Nullable ToOne<Person> nullable(); // BadNullable relationship
          @JsonWrapped ToOne<Person> wrapped(); // ConflictingAnnotations @JsonWrapped
          @JsonDefault default ToOne<Person> byDefault() { return ToOne.empty(); } // ConflictingAnnotations @JsonDefault
          @JsonShorthand String bare(); // ConflictingAnnotations @JsonShorthand
          Date created(); // UnsupportedType Instant
        }

        @JsonApiResource("posts") interface Post extends Resource { ToOne<Person> author(); }
        @JsonApiResource("people") interface User extends Resource {
          ToMany<Post> posts(); // DuplicateResourceType both p.Misuse.User and p.Misuse.Person
        }
        @JsonSubtypes({Cat.class, Dog.class}) interface Pet extends Resource {} // DuplicateResourceType "pets"
        @JsonApiResource("pets") interface Cat extends Pet {}
        @JsonApiResource("pets") interface Dog extends Pet {}

        @JsonSubtypes({One.class, Two.class}) interface Doubtful extends Resource {}
        @JsonFallback @JsonApiResource("one") interface One extends Doubtful {}
        @JsonFallback @JsonApiResource("two") interface Two extends Doubtful {} // DuplicateFallback Misuse.One
        @JsonSubtypes(Untagged.class) interface Open extends Resource {}
        @JsonFallback(untagged = true) @JsonApiResource("a") interface Untagged extends Open {} // BadResource untagged
        @JsonSubtypes(Forgetful.class) interface Mixed extends RecordResource {}
        @JsonFallback @JsonApiResource("a") record Forgetful(String id) implements Mixed {} // BadResource only an interface
        @JsonApiResource("a") record Loose(String id) {} // BadResource does not implement RecordResource
        @JsonApiResource("a") interface NoRecord extends RecordResource {} // BadResource an interface that extends
        @JsonApiResource("a") record NoId(String name) implements RecordResource {} // EnvelopeComponent has no id
        @JsonApiResource("a") record Components(
          long id, // EnvelopeComponent has the type long
          String lid, // EnvelopeComponent lid() has the type String.
          @JsonMember("l") Links links, // EnvelopeComponent has an annotation
          @Nullable Map<String, JsonValue> meta, // EnvelopeComponent may be null
          String identifier, // EnvelopeComponent identifier() has the type String
          Components parent // MisplacedRelationship lead back to this resource
        ) implements RecordResource {}
        @JsonSubtypes(Bare.class) interface Parent extends Resource {}
        interface Bare extends Parent {} // BadSubtype Give it @JsonApiResource
        @JsonSubtypes(Child.class) interface PlainParent {}
        @JsonApiResource("a") interface Child extends PlainParent, Resource {} // BadSubtype extend Resource
      }
      """;

  @TestFactory
  Stream<DynamicTest> eachMisuseIsOneErrorOnItsLine() {
    return Stream.of(Toolchain.values()).flatMap(ResourceDiagnosticsTest::lines);
  }

  private static Stream<DynamicTest> lines(Toolchain toolchain) {
    // The compiler may have errors of its own for the same lines, and those have no tag.
    List<Message> errors =
        toolchain.compile(MISUSE).errors().stream()
            .filter(error -> error.text().startsWith("["))
            .toList();
    List<DynamicTest> tests = new ArrayList<>();
    List<String> lines = MISUSE.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int number = i + 1;
      String[] halves = lines.get(i).split(" // ", 2);
      if (halves.length == 2) {
        String[] comment = halves[1].split(" ", 2);
        tests.add(
            DynamicTest.dynamicTest(
                toolchain + ": " + lines.get(i).strip(),
                () ->
                    assertThat(errors.stream().filter(error -> isAt(error, number, halves[0])))
                        .singleElement()
                        .satisfies(
                            error ->
                                assertThat(error.text())
                                    .startsWith("[" + comment[0] + "] ")
                                    .contains(comment[1]))));
      }
    }
    int expected = tests.size();
    tests.add(
        DynamicTest.dynamicTest(
            toolchain + ": no other line has an error",
            () -> assertThat(errors).hasSize(expected)));
    return tests.stream();
  }

  /** ECJ has no line for a record or a component, so there the error ends with the name. */
  private static boolean isAt(Message error, int line, String code) {
    Matcher place = Pattern.compile("\\(At .*\\.(\\w+)\\)$").matcher(error.text());
    return place.find()
        ? code.matches(".*(record %1$s\\(.*| %1$s,?)".formatted(place.group(1)))
        : error.line() == line;
  }
}
