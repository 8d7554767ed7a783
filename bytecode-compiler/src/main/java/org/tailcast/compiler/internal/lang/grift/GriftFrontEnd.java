package org.tailcast.compiler.internal.lang.grift;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.SimpleTyping;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.type.simple.Types;

/** Grift, as the tools see it. */
public final class GriftFrontEnd extends Language {
  public GriftFrontEnd() {
    super("grift", List.of(".grift"), SimpleTyping.SEMANTICS);
  }

  @Override
  public Expression.Lambda lower(Compilation compilation, Semantics chosen) {
    Types types = new Types();
    return SimpleTyping.optimise(
        Grift.lower(compilation, types, chosen), types, compilation, chosen);
  }

  @Override
  public Calls calls() {
    return Calls.SATURATED;
  }

  @Override
  public boolean meetsHost() {
    return true;
  }

  @Override
  public Interaction interaction() {
    return new Interaction(
        GriftTopLevel::new, ";[^\\n]*|#\\\\.|#\\|.*?(?:\\|#|\\z)", Interaction.Trait.PARENTHESISED);
  }

  @Override
  public Annotations annotations() {
    return (compiled, semantics) -> GriftAnnotations.find(compiled.main(), semantics);
  }

  @Override
  public Reduction reduction() {
    return new GriftReduction();
  }
}
