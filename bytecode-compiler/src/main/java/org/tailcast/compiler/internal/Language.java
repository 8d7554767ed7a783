package org.tailcast.compiler.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.casts.semantics.Semantics;

/** The source languages. */
public enum Language {
  GRIFT,
  GCL,
  TC;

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
    return this == GCL ? List.of(".gcl", ".libgcl") : List.of("." + this);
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
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
