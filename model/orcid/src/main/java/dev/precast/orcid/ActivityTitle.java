package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** The title of a work, a funding, a proposal, or what a peer review is about. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface ActivityTitle extends Extensible {
  /** Returns the main title. */
  default @Nullable String title() {
    return WrappedText.unwrap(getTitle());
  }

  /** Holds the <a href="package-summary.html#text">JSON form</a> of {@link #title()}. */
  @JsonUsing(WrappedText.Codec.class)
  @Nullable CharSequence getTitle();

  /** Returns the subtitle. ORCID takes none for a funding or a proposal. */
  default @Nullable String subtitle() {
    return WrappedText.unwrap(getSubtitle());
  }

  /** Holds the <a href="package-summary.html#text">JSON form</a> of {@link #subtitle()}. */
  @JsonUsing(WrappedText.Codec.class)
  @Nullable CharSequence getSubtitle();

  /** Returns the title in another language. */
  @Nullable TranslatedTitle translatedTitle();
}
