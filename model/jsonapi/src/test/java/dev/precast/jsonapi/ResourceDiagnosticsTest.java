package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.testing.compiler.Message;
import dev.precast.testing.compiler.Toolchain;
import java.util.ArrayList;
import java.util.List;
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
        @JsonApiResource("a") abstract class AClass implements Resource {} // BadResource is a class
        @JsonApiResource("a") interface Generic<T> extends Resource {} // BadResource type parameters
        @JsonModel interface AModel extends Resource {} // BadResource has @JsonModel
        @JsonSubtypes(value = Kind.class, discriminator = "kind") interface Kinds extends Resource {} // BadResource discriminator
        @JsonApiResource("kinds") interface Kind extends Kinds {}

        @JsonApiResource("") interface Empty extends Resource {} // IllegalName ""
        @JsonApiResource("a/b") interface Slash extends Resource {} // IllegalName @JsonApiResource
        @JsonModel interface Flat { @JsonMember("a.b") String dotted(); }
        @JsonApiResource("a") interface Names extends Resource {
          String _private(); // IllegalName "_private"
          @JsonMember("a-") ToOne<Person> dash(); // IllegalName @JsonMember
          @JsonMember("@a") ToOne<Person> at(); // IllegalName "@a"
          @JsonFlatten Flat flat(); // IllegalName "a.b"
          String getId(); // ReservedField "id"
          ToOne<Person> type(); // ReservedField "type"
          String author();
          @JsonMember("author") ToOne<Person> writer(); // DuplicateName author() and writer()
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
                    assertThat(errors.stream().filter(error -> error.line() == number))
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
}
