package org.tailcast.compiler.internal.lang.grift;

import java.util.List;
import java.util.function.Consumer;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.lang.grift.reduce.Calculus;
import org.tailcast.compiler.internal.lang.grift.reduce.Stepper;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** Steps one Grift expression in the calculi of Ye and Oliveira. */
final class GriftReduction implements Language.Reduction {
  @Override
  public List<Semantics> semantics() {
    return List.of(Semantics.TDOS_LAZY, Semantics.TDOS_EAGER);
  }

  @Override
  public String reduce(
      SourceFile source, Semantics semantics, long maximumSteps, Consumer<String> lines) {
    Calculus calculus = semantics == Semantics.TDOS_LAZY ? Calculus.LAZY : Calculus.EAGER;
    return Stepper.reduce(Fragment.read(source), calculus, maximumSteps, lines);
  }
}
