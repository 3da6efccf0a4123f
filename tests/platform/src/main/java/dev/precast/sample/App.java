package dev.precast.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonCursor;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.jsonapi.Document;
import dev.precast.sample.Models.Article;
import dev.precast.sample.Models.Order;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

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
  }

  private static void print(String line) throws IOException {
    System.out.write((line + '\n').getBytes(UTF_8));
    System.out.flush();
  }
}
