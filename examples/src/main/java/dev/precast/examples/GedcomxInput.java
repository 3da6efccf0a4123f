package dev.precast.examples;

import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.atom.AtomEntry;
import dev.precast.gedcomx.atom.AtomFeed;
import dev.precast.gedcomx.familysearch.FamilySearch;
import dev.precast.gedcomx.familysearch.FamilySearchApiException;
import dev.precast.gedcomx.gedx.GedxEntry;
import dev.precast.gedcomx.gedx.GedxFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One GEDCOM X document of an input. It has a title if it is an entry of a feed or of a file. */
record GedcomxInput(@Nullable String title, Gedcomx tree) {
  /** Returns the documents of a tree, a feed or a {@code .gedx} file. */
  static List<GedcomxInput> read(byte[] input) {
    if (isArchive(input)) {
      return readArchive(input);
    }
    try {
      Gedcomx tree = GedcomxJson.CODEC.read(input);
      if (!tree.persons().isEmpty()) {
        return List.of(new GedcomxInput(null, tree));
      }
      // Without persons it may be an error body or a feed, which FamilySearch's calls tell apart.
      return tree.entries().isEmpty()
          ? List.of(new GedcomxInput(null, FamilySearch.readTree(input)))
          : entries(FamilySearch.readFeed(input));
    } catch (FamilySearchApiException e) {
      throw new BadInputException("FamilySearch reports an error: " + e.getMessage(), e);
    }
  }

  static boolean isArchive(byte[] input) {
    return input.length >= 2 && input[0] == 'P' && input[1] == 'K';
  }

  private static List<GedcomxInput> entries(AtomFeed feed) {
    List<GedcomxInput> documents = new ArrayList<>();
    for (AtomEntry entry : feed.entries()) {
      String title =
          "Entry " + (documents.size() + 1) + (entry.title() == null ? "" : ": " + entry.title());
      Gedcomx tree = entry.gedcomx();
      documents.add(new GedcomxInput(title, tree == null ? GedcomxJson.builder().build() : tree));
    }
    return documents;
  }

  private static List<GedcomxInput> readArchive(byte[] input) {
    try (GedxFile file = GedxFile.open(new ByteArrayInputStream(input))) {
      if (!file.missing().isEmpty()) {
        throw new BadInputException(
            "The file lacks " + file.missing().get(0) + ", which its manifest lists");
      } else if (file.documents().isEmpty()) {
        throw new BadInputException("The file has no GEDCOM X document");
      }
      List<GedcomxInput> documents = new ArrayList<>();
      for (GedxEntry entry : file.documents()) {
        documents.add(new GedcomxInput(entry.name(), entry.read()));
      }
      return documents;
    } catch (IOException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the lines for each document of an input, under its title. */
  static List<String> describe(byte[] input, Function<Gedcomx, List<String>> describer) {
    List<String> lines = new ArrayList<>();
    for (GedcomxInput document : read(input)) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      if (document.title() != null) {
        lines.add("== " + document.title());
      }
      lines.addAll(describer.apply(document.tree()));
    }
    return lines;
  }
}
