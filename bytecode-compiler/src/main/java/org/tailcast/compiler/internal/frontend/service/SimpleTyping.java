package org.tailcast.compiler.internal.frontend.service;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.compiler.internal.optimise.flow.RecoverTypes;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.type.simple.Types;

/** What the languages with simple gradual types have in common. */
public final class SimpleTyping {
  /** The default comes first. */
  public static final List<Semantics> SEMANTICS =
      List.of(
          Semantics.LAZY_D,
          Semantics.LAZY_UD,
          Semantics.EAGER_D,
          Semantics.EAGER_UD,
          Semantics.TDOS_LAZY,
          Semantics.TDOS_EAGER);

  private SimpleTyping() {}

  /** Recovers the types of a program, unless that is switched off. */
  public static Expression.Lambda optimise(
      Expression.Lambda program, Types types, Compilation compilation, Semantics semantics) {
    return compilation.uses(Optimisation.RECOVER_TYPES)
        ? RecoverTypes.run(program, types, semantics, compilation.uses(Optimisation.SPECIALISE))
        : program;
  }
}
