package org.tailcast.compiler.internal.lang.gcl;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** The cast calculus, as the tools see it. */
public final class GclFrontEnd extends Language {
  public GclFrontEnd() {
    super("gcl", List.of(".gcl", ".libgcl"), List.of(Semantics.SET, Semantics.SET_IFL19));
  }

  @Override
  public Expression.Lambda lower(Compilation compilation, Semantics chosen) {
    return Gcl.lower(compilation.main());
  }

  @Override
  public Calls calls() {
    return Calls.CURRIED;
  }

  @Override
  public Interaction interaction() {
    return new Interaction(
        semantics -> new GclTopLevel(),
        "\\(\\*.*?(?:\\*\\)|\\z)|'\\\\?.'",
        Interaction.Trait.TERMINATED);
  }
}
