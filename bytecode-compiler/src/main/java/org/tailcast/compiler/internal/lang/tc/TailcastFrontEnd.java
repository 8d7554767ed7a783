package org.tailcast.compiler.internal.lang.tc;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Interaction;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** The Tailcast language, as the tools see it. */
public final class TailcastFrontEnd extends Language {
  public TailcastFrontEnd() {
    super("tc", List.of(".tc"), List.of(Semantics.SET));
  }

  @Override
  public Expression.Lambda lower(Compilation compilation, Semantics chosen) {
    return Tailcast.lower(compilation);
  }

  @Override
  public Calls calls() {
    return Calls.CURRIED_AND_CHECKED;
  }

  @Override
  public boolean evaluates() {
    return true;
  }

  @Override
  public boolean meetsHost() {
    return true;
  }

  @Override
  public Interaction interaction() {
    return new Interaction(semantics -> new TailcastTopLevel(), "#[^\\n]*|'\\\\?.'");
  }

  @Override
  public Annotations annotations() {
    return (compiled, semantics) -> TailcastAnnotations.find(compiled);
  }
}
