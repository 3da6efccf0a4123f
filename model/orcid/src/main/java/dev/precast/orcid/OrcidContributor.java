package dev.precast.orcid;

import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.Naming;
import org.jspecify.annotations.Nullable;

/** Someone who contributed to a work or a funding. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface OrcidContributor extends Extensible {
  /** Returns the contributor's iD. All its members can be null. */
  @Nullable OrcidIdentifier contributorOrcid();

  /** Returns the name under which the contributor is credited. */
  default @Nullable String creditName() {
    return WrappedText.unwrap(getCreditName());
  }

  /** Holds the <a href="package-summary.html#text">JSON form</a> of {@link #creditName()}. */
  @JsonUsing(WrappedText.Codec.class)
  @Nullable CharSequence getCreditName();

  /** Returns the e-mail address. */
  default @Nullable String contributorEmail() {
    return WrappedText.unwrap(getContributorEmail());
  }

  /** Holds the <a href="package-summary.html#text">JSON form</a> of {@link #contributorEmail()}. */
  @JsonUsing(WrappedText.Codec.class)
  @Nullable CharSequence getContributorEmail();

  /** Returns the role and the place among the contributors. */
  @JsonDefault
  default ContributorAttributes contributorAttributes() {
    return ContributorAttributesJson.builder().build();
  }
}
