package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import org.jspecify.annotations.Nullable;

/** The JSON of a {@link PartialDate}. Each part is kept as it came. */
@JsonModel
interface DateParts extends Extensible {
  @JsonUsing(DatePart.Codec.class)
  @Nullable DatePart year();

  @JsonUsing(DatePart.Codec.class)
  @Nullable DatePart month();

  @JsonUsing(DatePart.Codec.class)
  @Nullable DatePart day();
}
