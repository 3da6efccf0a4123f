package dev.precast.benchmarks;

import static dev.precast.benchmarks.Samples.repeat;

import java.util.function.IntFunction;

/** Generated documents of the three formats, with the kinds of member that the public ones have. */
final class FormatSamples {
  private static final String CHANGED = "\"last-modified-date\":{\"value\":1767225600123}";
  private static final String DATES = "\"created-date\":{\"value\":1700000000456}," + CHANGED;
  private static final String ID = "0000-0002-1825-0097";

  private FormatSamples() {}

  static String orcid() {
    String url = "\"url-name\":\"Site\",\"url\":{\"value\":\"https://example.org/site\"}";
    String identifier =
        """
        "external-id-type":"Staff number","external-id-value":"4711",
        "external-id-url":{"value":"https://example.org/4711"},"external-id-relationship":"self\"""";
    return """
    {%s,"name":{%s,"given-names":{"value":"Given"},"family-name":{"value":"Family"},
      "credit-name":null,"source":null,"visibility":"public","path":"%s"},
     "other-names":%s,"biography":null,"researcher-urls":%s,
     "emails":{"email":[{"email":"a@example.org","path":null,"verified":true,"primary":false}]},
     "addresses":%s,"keywords":%s,"external-identifiers":%s,"path":"/%3$s/person"}"""
        .formatted(
            CHANGED,
            DATES,
            ID,
            section("other-name", 0, ""),
            section("researcher-url", 4, url),
            section("address", 1, "\"country\":{\"value\":\"NZ\"}"),
            section("keyword", 2, "\"content\":\"Ceramics\""),
            section("external-identifier", 2, identifier));
  }

  private static String section(String name, int count, String members) {
    IntFunction<String> item =
        i ->
            """
            {%1$s,"source":{"source-orcid":{"uri":"https://orcid.org/%2$s","path":"%2$s",
              "host":"orcid.org"},"source-client-id":null,"source-name":{"value":"Given Family"},
              "assertion-origin-orcid":null,"assertion-origin-client-id":null,
              "assertion-origin-name":null},%3$s,"visibility":"public","path":"/%2$s/%4$s",
             "put-code":%4$s,"display-index":0}"""
                .formatted(DATES, ID, members, 31_000 + i);
    return "{%s,\"%s\":[%s],\"path\":\"/%s\"}".formatted(CHANGED, name, repeat(count, item), ID);
  }

  static String gedcomx() {
    IntFunction<String> place =
        i -> "{\"id\":\"L%1$s\",\"names\":[{\"value\":\"Sønderby %1$s\"}]}".formatted(i);
    IntFunction<String> family =
        i ->
            "{\"id\":\"C%s\",%s,\"father\":%s,\"child\":%s}"
                .formatted(i, links("child", i), reference(i), reference(i + 1));
    return """
    {"description":"#S","sourceDescriptions":[{"id":"S","citations":[{"lang":"en","value":"A tree"}],
      "identifiers":{"http://gedcomx.org/Persistent":["https://example.org/S"]},
      "modified":1767225600000}],
     "persons":[%s],"relationships":[%s],"places":[%s],"childAndParentsRelationships":[%s]}"""
        .formatted(
            repeat(40, FormatSamples::person),
            repeat(39, FormatSamples::relationship),
            repeat(3, place),
            repeat(20, family));
  }

  private static String person(int index) {
    IntFunction<String> fact =
        i ->
            """
            {"id":"F%1$s-%2$s",%3$s,"confidence":"http://gedcomx.org/Low",
             "type":"http://gedcomx.org/Residence","date":{"original":"180%2$s","formal":"+180%2$s",
             "normalized":[{"value":"180%2$s"}]},"place":{"original":"Sønderby","description":"#L%2$s"}}"""
                .formatted(index, i, links("conclusion", i));
    return """
    {"id":"P%1$s",%2$s,"living":false,"gender":{"type":"http://gedcomx.org/Male"},
     "names":[{"id":"N%1$s","type":"http://gedcomx.org/BirthName","nameForms":[{"fullText":"Name %1$s",
       "parts":[{"type":"http://gedcomx.org/Given","value":"Name"}]}],"preferred":true}],
     "facts":[%3$s],"display":{"name":"Name %1$s","gender":"Male","lifespan":"1780-1845"}}"""
        .formatted(index, links("person", index), repeat(3, fact));
  }

  private static String relationship(int index) {
    return """
    {"id":"R%1$s",%2$s,"type":"http://gedcomx.org/ParentChild","person1":%3$s,"person2":%4$s,
     "identifiers":{"http://familysearch.org/v1/ChildAndParentsRelationship":"https://example.org/C%1$s"}}"""
        .formatted(index, links("person1", index), reference(index), reference(index + 1));
  }

  private static String links(String name, int index) {
    return "\"links\":{\"%1$s\":{\"href\":\"https://example.org/%1$s/%2$s\",\"title\":\"Link\"}}"
        .formatted(name, index);
  }

  private static String reference(int person) {
    return "{\"resource\":\"#P%1$s\",\"resourceId\":\"P%1$s\"}".formatted(person);
  }

  static String jsonapi() {
    return "{\"data\":[%s],\"included\":[%s,%s,%s],\"jsonapi\":{\"version\":\"1.0\"}}"
        .formatted(
            repeat(20, FormatSamples::pattern),
            repeat(200, FormatSamples::stop),
            repeat(20, FormatSamples::trip),
            repeat(4, FormatSamples::route));
  }

  private static String pattern(int index) {
    return resource(
        "route_pattern",
        index,
        """
        "canonical":false,"direction_id":%s,"name":"Harbour - Hill","sort_order":1000,"typicality":1"""
            .formatted(index % 2),
        toOne("representative_trip", "trip", index) + "," + toOne("route", "route", index % 4));
  }

  private static String stop(int index) {
    return resource(
        "stop",
        index,
        "",
        """
        "facilities":{"links":{"related":"/facilities/%s"}},"parent_station":{"data":null},%s"""
            .formatted(index, toOne("zone", "zone", index % 3)));
  }

  private static String trip(int index) {
    String stops = repeat(25, i -> identifier("stop", (index * 10 + i) % 200));
    return resource(
        "trip",
        index,
        "\"headsign\":\"Harbour\"",
        String.join(
            ",",
            toOne("route", "route", index % 4),
            toOne("route_pattern", "route_pattern", index),
            toOne("service", "service", 1),
            toOne("shape", "shape", index),
            "\"stops\":{\"data\":[" + stops + "]}"));
  }

  private static String route(int index) {
    return resource(
        "route",
        index,
        """
        "color":"336699","direction_destinations":["Hill","Harbour"],"direction_names":["Out","In"],
        "long_name":"Hill Line","short_name":"","sort_order":10,"text_color":"FFFFFF","type":2""",
        toOne("line", "line", index));
  }

  private static String resource(String type, int id, String attributes, String relationships) {
    return """
    {"attributes":{%3$s},"id":"%1$s-%2$s","links":{"self":"/%1$ss/%2$s"},"relationships":{%4$s},
     "type":"%1$s"}"""
        .formatted(type, id, attributes, relationships);
  }

  private static String toOne(String name, String type, int id) {
    return "\"%s\":{\"data\":%s}".formatted(name, identifier(type, id));
  }

  private static String identifier(String type, int id) {
    return "{\"id\":\"%1$s-%2$s\",\"type\":\"%1$s\"}".formatted(type, id);
  }
}
