package org.tailcast.compiler.internal.lang.ldgv;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** The label-dependent calculus, as the tools see it. */
public final class LdgvFrontEnd extends Language {
  public LdgvFrontEnd() {
    super("ldgv", List.of(".ldgv", ".ccldgv", ".gldgv"), List.of(Semantics.LDLC));
  }

  @Override
  public Expression.Lambda lower(Compilation compilation, Semantics chosen) {
    return Ldgv.lower(compilation);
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
        semantics -> new LdgvTopLevel(),
        "--[^\\n]*",
        Interaction.Trait.TERMINATED,
        Interaction.Trait.PURE);
  }
}
