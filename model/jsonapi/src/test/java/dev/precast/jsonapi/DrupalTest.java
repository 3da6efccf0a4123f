package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Drupal sends link objects, meta on identifiers, and an attribute called {@code meta}. */
class DrupalTest {
  @JsonApiResource(value = "node--recipe", naming = Naming.SNAKE_CASE)
  interface Recipe extends Resource {
    @Nullable String title();

    @Nullable Instant created();

    List<String> fieldIngredients();

    @JsonWrapped("alias")
    @Nullable String path();

    ToOne<Image> fieldMediaImage();

    ToMany<Resource> fieldTags();
  }

  @JsonApiResource("media--image")
  interface Image extends Resource {
    @JsonMember("field_media_image")
    ToOne<File> file();
  }

  @JsonApiResource("file--file")
  interface File extends Resource {
    Map<String, String> uri();
  }

  @JsonApiResource("menu_link_content--menu_link_content")
  interface MenuLink extends Resource {
    String title();

    @JsonMember("meta")
    Map<String, JsonValue> properties();
  }

  @Test
  void walksFromARecipeToTheFileOfItsImage() {
    ToOne<File> file = recipe("31abde07").fieldMediaImage().get().file();

    assertThat(file.get().uri().get("url")).endsWith("/mediterranean-quiche-umami.jpg");
    assertThat(file.get().links().self()).endsWith("/file/file/" + file.get().id());
    assertThat(file.identifier().meta()).containsEntry("width", JsonValue.of(768));
  }

  @Test
  void readsARecipeWhoseTargetsAreNotIncluded() {
    Recipe recipe = recipe("fcda4a04");

    assertThat(recipe.title()).isEqualTo("Deep mediterranean quiche");
    assertThat(recipe.created()).isEqualTo("2021-05-01T06:24:09Z");
    assertThat(recipe.fieldIngredients()).startsWith("For the pastry:");
    assertThat(recipe.path()).isEqualTo("/recipes/deep-mediterranean-quiche");
    assertThat(recipe.fieldMediaImage().orNull()).isNull();
    assertThat(recipe.fieldTags().identifiers())
        .extracting(ResourceIdentifier::type)
        .containsExactly("taxonomy_term--tags", "taxonomy_term--tags");
  }

  @Test
  void readsAnAttributeCalledMetaThatPhpSentAsAnArray() {
    byte[] bytes =
        Corpus.bytes("servers/drupal/menu_link_content--menu_link_content-0ddab1dc.json");
    MenuLink home = DrupalTest_MenuLinkJson.MANY.read(bytes).data().get(0);

    assertThat(home.title()).isEqualTo("Home");
    assertThat(home.properties()).isEmpty();
  }

  private static Recipe recipe(String name) {
    return DrupalTest_RecipeJson.ONE
        .read(Corpus.bytes("servers/drupal/node--recipe-" + name + ".json"))
        .data();
  }
}
