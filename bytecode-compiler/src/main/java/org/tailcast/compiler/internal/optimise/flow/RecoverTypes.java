package org.tailcast.compiler.internal.optimise.flow;

import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.type.simple.Types;

/**
 * Gives each Dyn the type of the values that can reach it, and drops the casts that leaves idle.
 */
public final class RecoverTypes {
  /** In expressions, some 20,000 short functions. The analysis would take seconds beyond it. */
  private static final int LARGEST_PROGRAM = 250_000;

  private RecoverTypes() {}

  /**
   * The program must have all its types from {@code types}. It comes back as it is if it is too
   * large or too tangled to analyse.
   *
   * @param specialises whether to make versions of the functions that are used at several types
   */
  public static Lambda run(Lambda program, Types types, Semantics semantics, boolean specialises) {
    if (Copier.size(program) > LARGEST_PROGRAM) {
      return program;
    }
    try {
      FlowAnalysis analysis = new FlowAnalysis(program, types);
      if (!analysis.hasCasts()) {
        return program;
      }
      Lambda versions = specialises ? Specialise.run(program, analysis, types) : null;
      if (versions != null) {
        analysis = new FlowAnalysis(versions, types);
      }
      if (semantics == Semantics.LAZY_D) {
        BlamedTypes.keep(analysis);
      }
      Retyper retyper = new Retyper(analysis, types);
      Lambda retyped = (Lambda) retyper.rewrite(versions == null ? program : versions);
      // In the other semantics, a more precise type can move a failure or change its label.
      return (semantics == Semantics.LAZY_D || !retyper.castsRemain()) ? retyped : program;
    } catch (FlowGraph.TooLarge tangled) {
      return program;
    }
  }
}
