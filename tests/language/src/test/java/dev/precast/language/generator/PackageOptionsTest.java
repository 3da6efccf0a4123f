package dev.precast.language.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.testing.compiler.Compiled;
import dev.precast.testing.compiler.Toolchain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Options that are given once for a package. */
class PackageOptionsTest {
  private static final String[] API = {
    """
    @JsonPackage(naming = Naming.SNAKE_CASE, enumNaming = Naming.KEBAB_CASE, unknown = Unknown.REJECT, stripPrefixes = false)
    package api;
    """,
    "package api; public enum State { IN_PROGRESS }",
    "package api; @JsonEnum(naming = Naming.AS_DECLARED) public enum Own { IN_PROGRESS }",
    "package api; @JsonModel public interface Track { boolean isLocal(); State playState(); Own own(); }",
    """
    package api;
    @JsonModel(naming = Naming.AS_DECLARED, unknown = Unknown.SKIP, stripPrefixes = true)
    public interface Plain { boolean isLocalFile(); }
    """,
    "package api; @JsonModel public interface Keeping { @JsonExtras Map<String, JsonValue> extras(); }"
  };

  private static final String TRACK =
      "{\"is_local\":true,\"play_state\":\"in-progress\",\"own\":\"IN_PROGRESS\"}";

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theyHoldWhereATypeSaysNothingItself(Toolchain toolchain) {
    Compiled compiled = toolchain.compile(API).silent();

    Codecs.assertRoundTrip(compiled, "api.TrackJson", TRACK);
    Codecs.assertRoundTrip(compiled, "api.KeepingJson", "{\"x\":1}");
    assertThatThrownBy(() -> Codecs.of(compiled, "api.TrackJson").read("{\"x\":1}"))
        .hasMessageContaining("is unknown");
    assertThat(Codecs.of(compiled, "api.PlainJson").read("{\"localFile\":true,\"x\":1}"))
        .hasToString("Plain{localFile=true}");
  }

  @ParameterizedTest
  @EnumSource(Toolchain.class)
  void theyGoWithACompiledTypeIntoAnotherPackage(Toolchain toolchain) {
    Compiled app =
        toolchain
            .build()
            .against(toolchain.compile(API))
            .brief(
                "enum Mine { IN_PROGRESS }",
                """
                @JsonModel(unknown = Unknown.REJECT)
                public interface User { api.State lastState(); Mine mine(); @JsonFlatten api.Track track(); }
                """)
            .compile()
            .silent();

    Codecs.assertRoundTrip(
        app,
        "p.UserJson",
        "{\"lastState\":\"in-progress\",\"mine\":\"IN_PROGRESS\"," + TRACK.substring(1));
  }
}
