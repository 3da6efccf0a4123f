package dev.precast.sample.modern;

import dev.precast.JsonCodec;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.orcid.PersonJson;

/** Prints what it reads and writes. A shrunk or native build must print the same. */
public final class App {
  private App() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    print(
        TimesJson.CODEC,
        "{'at':'2024-02-29T10:00:00Z','stamp':1,'day':'1815-12-10',"
            + "'created':1.25,'expires':'','month':'02/24',"
            + "'last_modified':'Thu, 29 Feb 2024 10:00:00 GMT',"
            + "'local':'2024-02-29 10:00:00 +0200','length':'PT1H','label':'x'}");
    print(
        PersonJson.CODEC,
        "{'name':{'given-names':{'value':'Ada'},'visibility':'public','path':'p'},'path':'/p','x':1}");
    print(GedcomxJson.CODEC, "{'persons':[{'id':'p','facts':[{'type':'data:,Birth'}],'x':1}]}");
  }

  private static <T> void print(JsonCodec<T> codec, String singleQuoted) {
    T value = codec.read(singleQuoted.replace('\'', '"'));
    System.out.println(value);
    System.out.println(codec.toJson(value));
    System.out.println("equal: " + codec.read(codec.toBytes(value)).equals(value));
  }
}
