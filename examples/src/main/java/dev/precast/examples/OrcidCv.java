package dev.precast.examples;

import dev.precast.orcid.Activities;
import dev.precast.orcid.ActivityItem;
import dev.precast.orcid.ActivitySection;
import dev.precast.orcid.ActivityTitle;
import dev.precast.orcid.Affiliation;
import dev.precast.orcid.AffiliationKind;
import dev.precast.orcid.Biography;
import dev.precast.orcid.Doi;
import dev.precast.orcid.Extensible;
import dev.precast.orcid.FullRecord;
import dev.precast.orcid.FundingSummary;
import dev.precast.orcid.OrcidOrganization;
import dev.precast.orcid.PartialDate;
import dev.precast.orcid.PeerReviewItem;
import dev.precast.orcid.Person;
import dev.precast.orcid.ResearchResourceSummary;
import dev.precast.orcid.ResourceProposal;
import dev.precast.orcid.WorkBulk;
import dev.precast.orcid.WorkSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CV, made from the typed models alone. Each section has its newest entries first. */
final class OrcidCv {
  private static final Comparator<Entry> NEWEST_FIRST =
      Comparator.comparing(Entry::date, Comparator.nullsLast(Comparator.reverseOrder()));

  private record Entry(@Nullable PartialDate date, String text) {}

  private final List<String> lines = new ArrayList<>();

  private OrcidCv() {}

  /** Returns the CV of a record, or as much of one as another body has. */
  static List<String> of(Extensible body) {
    OrcidCv cv = new OrcidCv();
    if (body instanceof FullRecord record) {
      Person person = record.person();
      if (person != null) {
        cv.person(person, record.orcidIdentifier().uri());
      }
      cv.activities(record.activities());
    } else if (body instanceof Person person) {
      cv.person(person, null);
    } else if (body instanceof Activities activities) {
      cv.activities(activities);
    } else if (body instanceof ActivitySection<?> section) {
      cv.section(section);
    } else if (body instanceof WorkBulk bulk) {
      cv.items(bulk.works(), null);
      cv.list(
          "Not available", bulk.errors().stream().map(error -> new Entry(null, error.message())));
    } else if (body instanceof ActivityItem item) {
      cv.items(List.of(item), kindIn(item.path()));
    } else {
      throw new BadInputException("A CV needs a record, a person or activities");
    }
    return cv.lines.isEmpty() ? List.of("No activities") : cv.lines;
  }

  private void person(Person person, @Nullable String id) {
    lines.add(join(", ", person.displayName(), id));
    person.emails().email().forEach(email -> lines.add(email.email()));
    person.researcherUrls().researcherUrl().forEach(link -> lines.add(link.url()));
    Biography biography = person.biography();
    if (biography != null && !join("", biography.content()).isEmpty()) {
      lines.add("");
      lines.add(join("", biography.content()));
    }
  }

  private void activities(Activities activities) {
    Stream.of(
            AffiliationKind.EMPLOYMENT,
            AffiliationKind.EDUCATION,
            AffiliationKind.QUALIFICATION,
            AffiliationKind.INVITED_POSITION,
            AffiliationKind.DISTINCTION,
            AffiliationKind.MEMBERSHIP,
            AffiliationKind.SERVICE)
        .forEach(kind -> items(activities.affiliations(kind).preferredSummaries(), kind));
    section(activities.fundings());
    section(activities.works());
    section(activities.peerReviews());
    section(activities.researchResources());
  }

  private void section(ActivitySection<?> section) {
    items(section.preferredSummaries(), kindIn(section.path()));
  }

  private static @Nullable AffiliationKind kindIn(@Nullable String path) {
    return Stream.of(AffiliationKind.values())
        .filter(kind -> path != null && path.contains("/" + kind.endpoint()))
        .findFirst()
        .orElse(null);
  }

  private void items(List<? extends ActivityItem> items, @Nullable AffiliationKind kind) {
    list(heading(kind), only(Affiliation.class, items).map(OrcidCv::affiliation));
    list("Funding", only(FundingSummary.class, items).map(OrcidCv::funding));
    list("Works", only(WorkSummary.class, items).map(OrcidCv::work));
    list("Peer review", reviews(only(PeerReviewItem.class, items)));
    list("Research resources", only(ResearchResourceSummary.class, items).map(OrcidCv::resource));
  }

  private static <T> Stream<T> only(Class<T> type, List<?> items) {
    return items.stream().filter(type::isInstance).map(type::cast);
  }

  private void list(String heading, Stream<Entry> entries) {
    List<String> texts = entries.sorted(NEWEST_FIRST).map(entry -> "  " + entry.text()).toList();
    if (!texts.isEmpty()) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.add(heading);
      lines.addAll(texts);
    }
  }

  private static String heading(@Nullable AffiliationKind kind) {
    if (kind == null) {
      return "Affiliations";
    }
    return switch (kind) {
      case DISTINCTION -> "Distinctions";
      case EDUCATION -> "Education";
      case EMPLOYMENT -> "Employment";
      case INVITED_POSITION -> "Invited positions";
      case MEMBERSHIP -> "Memberships";
      case QUALIFICATION -> "Qualifications";
      case SERVICE -> "Service";
    };
  }

  private static Entry affiliation(Affiliation item) {
    return during(
        item.startDate(),
        item.endDate(),
        join(", ", item.roleTitle(), item.departmentName(), name(item.organization())));
  }

  private static Entry funding(FundingSummary item) {
    return during(
        item.startDate(),
        item.endDate(),
        join(", ", title(item.title()), name(item.organization())));
  }

  private static Entry work(WorkSummary item) {
    Doi doi = item.doi();
    String what =
        join(", ", title(item.title()), item.journalTitle(), doi == null ? item.url() : doi.uri());
    return new Entry(item.publicationDate(), join(": ", item.publicationDate(), what));
  }

  /** A review says nothing of what was reviewed, so a CV counts them. */
  private static Stream<Entry> reviews(Stream<PeerReviewItem> items) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    items.forEach(
        item ->
            counts.merge(
                join(", ", name(item.conveningOrganization()), item.reviewGroupId()),
                1,
                Integer::sum));
    return counts.entrySet().stream()
        .map(
            count ->
                join(
                    ": ",
                    count.getKey(),
                    count.getValue() + (count.getValue() == 1 ? " review" : " reviews")))
        .map(text -> new Entry(null, text));
  }

  private static Entry resource(ResearchResourceSummary item) {
    ResourceProposal proposal = item.proposal();
    if (proposal == null) {
      return new Entry(null, title(null));
    }
    String hosts =
        join(", ", proposal.hosts().organization().stream().map(OrcidCv::name).toArray());
    return during(
        proposal.startDate(), proposal.endDate(), join(", ", title(proposal.title()), hosts));
  }

  private static Entry during(@Nullable PartialDate start, @Nullable PartialDate end, String what) {
    String from = join("", start);
    String to = join("", end);
    String when;
    if (from.equals(to)) {
      when = from;
    } else if (from.isEmpty()) {
      when = "until " + to;
    } else {
      when = to.isEmpty() ? "from " + from : from + " to " + to;
    }
    return new Entry(from.isEmpty() ? end : start, join(": ", when, what));
  }

  private static String title(@Nullable ActivityTitle title) {
    String text = title == null ? "" : join(": ", title.title(), title.subtitle());
    return text.isEmpty() ? "Untitled" : text;
  }

  private static String name(@Nullable OrcidOrganization organization) {
    return organization == null ? "" : join("", organization.name());
  }

  /** Leaves out the parts that are null or blank. */
  private static String join(String separator, @Nullable Object... parts) {
    return Stream.of(parts)
        .map(part -> Objects.toString(part, "").strip())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(separator));
  }
}
