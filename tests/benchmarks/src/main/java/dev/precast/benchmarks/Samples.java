package dev.precast.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated documents for the general workloads, the same on every run. */
final class Samples {
  /** Words of one to four bytes a character, by language, as they stand in JSON. */
  private static final List<String> VOCABULARIES =
      List.of(
          "fr le été à côté de la forêt où très déjà cœur une rivière après \\\"château\\\" nous",
          "ru город и река утром очень холодно мы читали новую книгу вчера в библиотеке поезд",
          "ja 今日は 天気が とても 良いので 図書館まで 歩きました。 新しい 本を 読む 電車 東京の 春",
          "ar في الصباح ذهبنا إلى المكتبة و قرأنا كتابا جديدا عن المدينة النهر",
          "hi आज सुबह हम नदी के किनारे गए और नई किताब पढ़ी शहर में",
          "en what a day 🎉 see you at the café — bring snacks 🍕 “really” good 😀 thanks");

  private Samples() {}

  static String message() {
    return """
    {"id":90210417733,"sender":"ada@example.org","recipient":"grace@example.org",
     "sentAt":1767225600123,"text":"The build is green again, so ship it.","read":false,"priority":3,
     "tags":["build","release"]}""";
  }

  static String text() {
    Random random = new Random(1);
    return """
    {"title":"Nachrichten aus aller Welt – Übersicht","language":"mul","posts":[%s]}"""
        .formatted(repeat(120, i -> post(i, random)));
  }

  private static String post(int index, Random random) {
    List<String> entry = List.of(VOCABULARIES.get(index % VOCABULARIES.size()).split(" ", -1));
    List<String> words = entry.subList(1, entry.size());
    IntFunction<String> phrase =
        length ->
            random
                .ints(length, 0, words.size())
                .mapToObj(words::get)
                .collect(Collectors.joining(" "));
    return """
    {"id":%s,"language":"%s","author":"%s","title":"%s","body":"%s\\n%s","summary":"%s"}"""
        .formatted(
            7_000_000 + index,
            entry.get(0),
            phrase.apply(2),
            phrase.apply(6),
            phrase.apply(10 + random.nextInt(60)),
            phrase.apply(10 + random.nextInt(60)),
            phrase.apply(20));
  }

  static String canada() {
    Random random = new Random(2);
    IntFunction<String> point =
        i -> "[" + random.nextDouble(-140, -50) + "," + random.nextDouble(40, 85) + "]";
    return """
    {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Land"},
     "geometry":{"type":"Polygon","coordinates":[%s]}}]}"""
        .formatted(repeat(60, i -> "[" + repeat(4 + random.nextInt(200), point) + "]"));
  }

  static String citm() {
    String names = repeat(20, i -> "\"%s\":\"Deuxième balcon %s\"".formatted(200_000_000 + i, i));
    return """
    {"areaNames":{%1$s},"audienceSubCategoryNames":{"1":"Abonné"},"blockNames":{},"events":{%2$s},
     "performances":[%3$s],"seatCategoryNames":{%1$s},"subTopicNames":{%1$s},"subjectNames":{},
     "topicNames":{"3":"Concert"},"topicSubTopics":{"3":[300000001,300000002]},
     "venueNames":{"HALL":"Grande salle"}}"""
        .formatted(names, repeat(60, Samples::event), repeat(80, Samples::performance));
  }

  private static String event(int index) {
    return """
    "%1$s":{"description":null,"id":%1$s,"logo":%2$s,"name":"Soirée %1$s",
     "subTopicIds":[300000001,300000002],"subjectCode":null,"subtitle":null,"topicIds":[3]}"""
        .formatted(100_000_000 + index, index % 2 == 0 ? "null" : "\"/images/" + index + "\"");
  }

  private static String performance(int index) {
    IntFunction<String> price =
        i ->
            "{\"amount\":%s,\"audienceSubCategoryId\":1,\"seatCategoryId\":%s}"
                .formatted(4500 * i, 400_000_000 + i);
    IntFunction<String> area = i -> "{\"areaId\":%s,\"blockIds\":[]}".formatted(200_000_000 + i);
    IntFunction<String> category =
        i -> "{\"areas\":[%s],\"seatCategoryId\":%s}".formatted(repeat(9, area), 400_000_000 + i);
    return """
    {"eventId":%1$s,"id":%1$s,"logo":null,"name":null,"prices":[%2$s],"seatCategories":[%3$s],
     "seatMapImage":null,"start":1767225600000,"venueCode":"HALL"}"""
        .formatted(
            100_000_000 + index, repeat(1 + index % 6, price), repeat(1 + index % 6, category));
  }

  static String repeat(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
  }
}
