package dev.precast.language.apis.github;

import static dev.precast.language.apis.Corpus.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class GitHubTest {
  private static IssuesEvent issues(String action) {
    return roundTrip(IssuesEventJson.CODEC, "github-webhook/issues-" + action + ".payload.json", 0);
  }

  @Test
  void anIssueIsOpened() {
    IssuesEvent event = issues("opened");
    assertThat(event).isInstanceOf(IssuesEvent.Opened.class);
    assertThat(event.issue().state()).isEqualTo(Issue.State.OPEN);
    assertThat(event.issue().authorAssociation()).isEqualTo(Issue.Association.OWNER);
    assertThat(event.sender().type()).isEqualTo(User.Type.USER);
    assertThat(event.repository().createdAt())
        .isEqualTo(new Repository.Time.Iso(Instant.parse("2019-05-15T15:19:25Z")));
  }

  @Test
  void anIssueIsEdited() {
    IssuesEvent.Edited event = (IssuesEvent.Edited) issues("edited");
    assertThat(event.changes().title()).isNull();
    assertThat(event.issue().milestone().dueOn()).isEqualTo("2019-05-23T07:00:00Z");
  }

  @Test
  void anIssueIsLabeled() {
    IssuesEvent.Labeled event = (IssuesEvent.Labeled) issues("labeled");
    assertThat(event.label().isDefault()).isTrue();
    assertThat(event.issue().labels()).containsExactly(event.label());
  }

  @Test
  void aPushHasTimesAsNumbers() {
    PushEvent event = roundTrip(PushEventJson.CODEC, "github-webhook/push-payload.json", 0);
    assertThat(event.deleted()).isTrue();
    assertThat(event.repository().visibility()).isEqualTo(Repository.Visibility.PUBLIC);
    assertThat(event.repository().createdAt())
        .isEqualTo(new Repository.Time.Epoch(Instant.parse("2019-05-15T15:19:25Z")));
  }
}
