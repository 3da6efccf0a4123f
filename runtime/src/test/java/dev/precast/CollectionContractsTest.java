package dev.precast;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import dev.precast.internal.Elements;
import dev.precast.internal.Keys;
import dev.precast.internal.Members;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Guava's suites, on what today's generated code hands out and on what that of 0.1.0 does. */
class CollectionContractsTest {
  @TestFactory
  Stream<DynamicNode> lists() {
    return Stream.of(list("toList", Elements::toList), list("Elements", elements -> elements));
  }

  @TestFactory
  Stream<DynamicNode> sets() {
    return Stream.of(set("toSet", Keys::toSet), set("Keys", keys -> keys));
  }

  @TestFactory
  Stream<DynamicNode> maps() {
    return Stream.of(map("toMap", Members::toMap), map("Members", members -> members));
  }

  private static DynamicNode list(String name, Function<Elements<String>, List<String>> finish) {
    return node(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] elements) {
                    Elements<String> list = new Elements<>();
                    Arrays.stream(elements).forEach(list::append);
                    return finish.apply(list);
                  }
                })
            .named(name)
            .withFeatures(CollectionSize.ANY, SERIALIZABLE, KNOWN_ORDER, ALLOWS_NULL_VALUES)
            .createTestSuite());
  }

  private static DynamicNode set(String name, Function<Keys<String>, Set<String>> finish) {
    return node(
        SetTestSuiteBuilder.using(
                new TestStringSetGenerator() {
                  @Override
                  protected Set<String> create(String[] elements) {
                    Keys<String> set = new Keys<>();
                    Arrays.stream(elements).forEach(set::append);
                    return finish.apply(set);
                  }
                })
            .named(name)
            .withFeatures(CollectionSize.ANY, SERIALIZABLE, KNOWN_ORDER, ALLOWS_NULL_VALUES)
            .createTestSuite());
  }

  private static DynamicNode map(
      String name, Function<Members<String, String>, Map<String, String>> finish) {
    return node(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    // The suite expects the last of two values, as a reader does with last-wins.
                    Map<String, String> distinct = new LinkedHashMap<>();
                    Arrays.stream(entries).forEach(e -> distinct.put(e.getKey(), e.getValue()));
                    Members<String, String> map = new Members<>();
                    distinct.forEach(map::add);
                    return finish.apply(map);
                  }
                })
            .named(name)
            .withFeatures(
                CollectionSize.ANY,
                SERIALIZABLE,
                KNOWN_ORDER,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES)
            .createTestSuite());
  }

  private static DynamicNode node(junit.framework.Test test) {
    if (test instanceof TestSuite suite) {
      return DynamicContainer.dynamicContainer(
          suite.getName(), Collections.list(suite.tests()).stream().map(each -> node(each)));
    }
    TestCase single = (TestCase) test;
    return DynamicTest.dynamicTest(single.getName(), single::runBare);
  }
}
