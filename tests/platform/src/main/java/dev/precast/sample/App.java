package dev.precast.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonCodecs;
import dev.precast.JsonCursor;
import dev.precast.JsonEvent;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonSink;
import dev.precast.JsonValue;
import dev.precast.jsonapi.Document;
import dev.precast.sample.Models.Article;
import dev.precast.sample.Models.Order;
import dev.precast.sample.Replies.Reply;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints what it reads, builds and writes. A shrunk or native build must print the same. */
public final class App {
  private static final String ORDER =
      json(
          "{'id':'o1','n':2,'weight':0.1,'grade':'A','price':1.10,'serial':12345678901234567890,"
              + "'seal':'AQID','sizes':[1,2],'labels':['\\u00e9\\ud83d\\ude00'],"
              + "'token':'00000000-0000-0000-0000-000000000001','home':'urn:x',"
              + "'colours':['red','mauve'],'by_colour':{'green':7},'readings':{'a':[1.5,null]},"
              + "'flags':{'1':true},'note':null,'title':{'value':'T'},'identifiers':{'main':'m'},"
              + "'links':'/a','shapes':[{'radius':2.5,'type':'circle'},{'type':'star','n':5}],"
              + "'page':{'items':[{'href':'/b'}]},'city':'Turin','mask':'ff','more':[1e400]}");
  private static final String ARTICLES =
      json(
          "{'data':[{'type':'articles','id':'1','attributes':{'title':'Notes'},"
              + "'relationships':{'author':{'data':{'type':'people','id':'9'}}}}],"
              + "'included':[{'type':'people','id':'9','attributes':{'name':'Ada'}}]}");
  private static final String REPLY =
      json(
          "{'version':'2.0','revision':15e-1,'is_local':'true','statuses':{'true':'inProgress'},"
              + "'id':'9007199254740993','ratios':['NaN',0.5],'price':'','position':false,"
              + "'pin':1234,'box':[1],'contents':['done',[1,2],{'text':'t'},{'image':'-_-_'}],"
              + "'filters':[{'not':{'filter':{'near':1}}}],'interval':5,'op':10}");

  private App() {}

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    JsonCodec<Order> codec = Models_OrderJson.CODEC;
    Order order = codec.read(ORDER);
    print(order.toString());
    print(codec.toJson(Models_OrderJson.builder(order).title("Changed").build()));
    print("equal: " + codec.fromValue(codec.toValue(order)).equals(order));
    print(codec.with(JsonOptions.DEFAULT.withIndent(" ")).toJson(order));
    try (JsonCursor<Order> lines =
        codec.readLines(new ByteArrayInputStream(ORDER.getBytes(UTF_8)))) {
      print("streamed: " + lines.next().mask());
    }
    try {
      codec.read(ORDER.replace("2.5", "true"));
    } catch (JsonException e) {
      print("error: " + e.getMessage());
    }
    Document<List<Article>> articles = Models_ArticleJson.MANY.read(ARTICLES);
    print("author: " + articles.data().get(0).author().get().name());
    print(Models_ArticleJson.MANY.toJson(articles));
    printReplies();
    printEvents();
  }

  private static void printReplies() throws IOException {
    JsonCodec<Reply> codec = Replies_ReplyJson.CODEC;
    Reply reply = codec.read(new StringReader(REPLY));
    print(reply.toString());
    print(codec.toJson(reply));
    print("equal: " + codec.read(ByteBuffer.wrap(codec.toBytes(reply))).equals(reply));
    try {
      codec.read(REPLY.replace("1234", "12.34"));
    } catch (JsonException e) {
      print("error: " + e.getMessage());
    }
    JsonValue changed =
        codec
            .toValue(reply)
            .with("/box/-", JsonValue.of(2))
            .without("/op")
            .mergePatch(JsonValue.CODEC.read(json("{'price':2.5,'filters':null}")));
    JsonCodec<Map<String, @Nullable Reply>> byName = JsonCodecs.mapOf(JsonCodecs.nullable(codec));
    print(byName.toJson(byName.read(json("{'none':null,'changed':") + changed + "}")));
  }

  private static void printEvents() throws IOException {
    JsonCodec<Reply> codec = Replies_ReplyJson.CODEC;
    String stream = ": ping\r\nevent: reply\r\nid: 1\r\ndata: " + REPLY + "\r\n\r\ndata: [DONE]";
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (JsonCursor<JsonEvent<Reply>> events =
            codec.readEvents(new ByteArrayInputStream(stream.getBytes(UTF_8)), "[DONE]");
        JsonSink<JsonEvent<Reply>> out = codec.writeEvents(written, "[DONE]")) {
      while (events.hasNext()) {
        out.write(events.next());
      }
    }
    print(new String(written.toByteArray(), UTF_8));
  }

  private static void print(String line) throws IOException {
    System.out.write((line + '\n').getBytes(UTF_8));
    System.out.flush();
  }
}
