package dev.precast.language.random;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a model or a package states. An option that it leaves out is null. */
record Options(
    @Nullable Naming naming,
    @Nullable Naming enumNaming,
    @Nullable Boolean rejectsUnknown,
    @Nullable Boolean stripsPrefixes) {
  static final Options NONE = new Options(null, null, null, null);

  static Options ofPackage(Dice dice) {
    return dice.oneIn(3)
        ? NONE
        : new Options(Naming.any(dice), Naming.any(dice), !dice.oneIn(3), dice.oneIn(3));
  }

  static Options ofModel(Dice dice, boolean hasExtras) {
    return new Options(
        dice.oneIn(3) ? null : Naming.any(dice),
        null,
        dice.oneIn(2) ? null : Boolean.valueOf(!hasExtras && dice.oneIn(3)),
        dice.oneIn(2) ? null : Boolean.valueOf(dice.oneIn(2)));
  }

  /** Returns the option that holds: a type's own, or else its package's, or else the default. */
  static <T> T resolve(@Nullable T own, @Nullable T ofPackage, T standard) {
    return own != null ? own : ofPackage != null ? ofPackage : standard;
  }

  /** Returns the arguments of the annotation. */
  String source() {
    List<String> stated = new ArrayList<>();
    if (naming != null) {
      stated.add("naming = " + naming.source());
    }
    if (enumNaming != null) {
      stated.add("enumNaming = " + enumNaming.source());
    }
    if (rejectsUnknown != null) {
      stated.add("unknown = Unknown." + (rejectsUnknown ? "REJECT" : "SKIP"));
    }
    if (stripsPrefixes != null) {
      stated.add("stripPrefixes = " + stripsPrefixes);
    }
    return String.join(", ", stated);
  }
}
