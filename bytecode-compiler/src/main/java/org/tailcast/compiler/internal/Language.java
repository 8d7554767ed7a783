package org.tailcast.compiler.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** The source languages. */
public enum Language {
  GRIFT,
  GCL,
  TC,
  /** Surface Grady. By its extension alone, a file is Core if it uses what only Core has. */
  GRADY,
  GRADY_CORE,
  LDGV;

  /** The language that a file's extension names, in either case. */
  public static @Nullable Language ofFile(String name) {
    for (Language language : values()) {
      for (String extension : language.extensions()) {
        if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
          return language;
        }
      }
    }
    return null;
  }

  public List<String> extensions() {
    return switch (this) {
      case GRIFT, TC -> List.of("." + this);
      case GCL -> List.of(".gcl", ".libgcl");
      case GRADY, GRADY_CORE -> List.of(".gry");
      case LDGV -> List.of(".ldgv", ".ccldgv", ".gldgv");
    };
  }

  /** Whether a program is definitions, of which a run prints one. */
  public boolean hasMain() {
    return this == GRADY || this == GRADY_CORE || this == LDGV;
  }

  /** The default comes first. */
  public List<Semantics> semantics() {
    return switch (this) {
      case GRIFT ->
          List.of(
              Semantics.LAZY_D,
              Semantics.LAZY_UD,
              Semantics.EAGER_D,
              Semantics.EAGER_UD,
              Semantics.TDOS_LAZY,
              Semantics.TDOS_EAGER);
      case GCL -> List.of(Semantics.SET, Semantics.SET_IFL19);
      case TC -> List.of(Semantics.SET);
      case GRADY, GRADY_CORE -> List.of(Semantics.GRADY);
      case LDGV -> List.of(Semantics.LDLC);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
