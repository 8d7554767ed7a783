package org.tailcast.compiler.internal.lang.grady;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** Surface Grady. By its extension alone, a file is Core if it uses what only Core has. */
public sealed class GradyFrontEnd extends Language {
  /** Core Grady, which has to be asked for by name. */
  public static final class Core extends GradyFrontEnd {
    public Core() {
      super(true);
    }
  }

  private final boolean isCore;

  public GradyFrontEnd() {
    this(false);
  }

  private GradyFrontEnd(boolean isCore) {
    super(isCore ? "grady-core" : "grady", List.of(".gry"), List.of(Semantics.GRADY));
    this.isCore = isCore;
  }

  @Override
  public Expression.Lambda lower(Compilation compilation, Semantics chosen) {
    return isCore ? Grady.lowerCore(compilation) : Grady.lower(compilation);
  }

  @Override
  public Calls calls() {
    return Calls.CURRIED;
  }

  @Override
  public boolean evaluates() {
    return true;
  }

  @Override
  public Interaction interaction() {
    return new Interaction(
        semantics -> new GradyTopLevel(isCore),
        "--[^\\n]*|\\{-.*?(?:-\\}|\\z)",
        Interaction.Trait.TERMINATED,
        Interaction.Trait.PURE,
        Interaction.Trait.LAZY);
  }

  @Override
  public @Nullable Function<Compilation, String> corePrinter() {
    return isCore ? null : Grady::toCore;
  }
}
