package org.tailcast.compiler.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.grift.Grift;
import org.tailcast.vm.internal.casts.semantics.Semantics;
import org.tailcast.vm.internal.failure.SourceFile;

/** The source languages. */
public enum Language {
  GRIFT("grift", Semantics.LAZY_D);

  private final String spelling;
  private final Semantics defaultSemantics;

  Language(String spelling, Semantics defaultSemantics) {
    this.spelling = spelling;
    this.defaultSemantics = defaultSemantics;
  }

  /** The language that a file's extension names, in either case. */
  public static @Nullable Language ofFile(String name) {
    for (Language language : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith(language.extension())) {
        return language;
      }
    }
    return null;
  }

  public String extension() {
    return "." + spelling;
  }

  public Semantics defaultSemantics() {
    return defaultSemantics;
  }

  Expression.Lambda lower(SourceFile source) {
    return switch (this) {
      case GRIFT -> Grift.lower(source);
    };
  }

  @Override
  public String toString() {
    return spelling;
  }
}
