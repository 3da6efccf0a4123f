package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonCodec;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Members that have only one value. */
class ConstantsTest {
  enum Kind {
    @JsonMember("list")
    LIST
  }

  @JsonScalar
  record Version(int value) {}

  interface Rpc {
    @JsonConstant("2.0")
    String jsonrpc();
  }

  @JsonModel
  interface Call extends Rpc {
    String method();

    @JsonConstant(value = "true", quoted = false)
    boolean ok();

    @JsonConstant(value = "1e1", quoted = false)
    Version version();

    @JsonConstant(value = "0.25", quoted = false)
    Float ratio();

    @JsonConstant("7")
    @JsonMember("q")
    long quoted();

    @JsonConstant("list")
    default Kind kind() {
      return Kind.LIST;
    }
  }

  private static final JsonCodec<Call> CALL = ConstantsTest_CallJson.CODEC;
  private static final String WHOLE =
      "{'jsonrpc':'2.0','method':'m','ok':true,'version':1e1,'ratio':0.25,'q':'7','kind':'list'}";

  @Test
  void aConstantIsAlwaysWrittenAndNeverSet() {
    Call call = ConstantsTest_CallJson.builder().method("m").build();

    assertWritten(CALL, call, WHOLE);
    assertThat(
            List.<Object>of(
                call.jsonrpc(),
                call.ok(),
                call.version(),
                call.ratio(),
                call.quoted(),
                call.kind()))
        .containsExactly("2.0", true, new Version(10), 0.25f, 7L, Kind.LIST);
    assertThat(ConstantsTest_CallJson.Builder.class.getDeclaredMethods())
        .extracting(method -> method.getName())
        .contains("method")
        .doesNotContain("jsonrpc", "ok", "kind");
    assertThat(read(CALL, WHOLE)).isEqualTo(call);
    assertThat(read(CALL, "{'method':'m','version':10,'ratio':25e-2,'jsonrpc':'\\u0032.0'}"))
        .isEqualTo(call);
  }

  @Test
  void anotherValueIsAnError() {
    assertRefused(
        CALL, "{'jsonrpc':'1.0'}", "/jsonrpc", "Expected '2.0' but found the string '1.0'");
    assertRefused(CALL, "{'jsonrpc':2.0}", "/jsonrpc", "but found the number 2.0");
    assertRefused(CALL, "{'jsonrpc':null}", "/jsonrpc", "but found null");
    assertRefused(CALL, "{'jsonrpc':{'a':1}}", "/jsonrpc", "but found an object");
    assertRefused(CALL, "{'ok':'true'}", "/ok", "Expected true but found the string");
    assertRefused(
        CALL, "{'version':10,'version':11}", "/version", "Expected 10 but found the number 11");
  }

  @JsonModel
  record Reply(int id, @JsonConstant("list") @JsonMember(required = true) String object)
      implements Rpc {
    @Override
    public String jsonrpc() {
      return "2.0";
    }
  }

  @Test
  void aRecordHasThemAsMethodsOrComponents() {
    JsonCodec<Reply> codec = ConstantsTest_ReplyJson.CODEC;
    assertWritten(
        codec,
        ConstantsTest_ReplyJson.builder().id(1).build(),
        "{'jsonrpc':'2.0','id':1,'object':'list'}");
    assertThat(read(codec, "{'id':1,'object':'list'}")).isEqualTo(new Reply(1, "list"));
    assertRefused(codec, "{'id':1}", "", "Missing the required member 'object'");
    assertUnwritable(
        codec, new Reply(1, "set"), "/object", "Expected the constant list but found set");
  }
}
