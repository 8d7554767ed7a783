package org.tailcast.conformance.properties;

import org.junit.jupiter.api.Test;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.soundness.Feature;
import org.tailcast.conformance.soundness.Monitor;
import org.tailcast.conformance.soundness.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Rejection;

/**
 * No variable of a {@code .tc} program ever holds a value outside its type, and a run ends in a
 * value or in blame.
 */
class SoundnessTest {
  private final Seeds seeds = new Seeds(500);

  @Test
  void typedCodeNeverSeesAWrongValue() {
    seeds.forEach(this::check);
    seeds.assertNoCounterexample();
    seeds.require("accepted", 90);
    seeds.require("finished", 30);
    seeds.require(Blame.Fault.VALUE, 15);
    seeds.require(Blame.Fault.CONTEXT, 1);
    for (Feature feature : Feature.values()) {
      seeds.require(feature, 1);
    }
  }

  private record Run(Failure failure, Monitor.Verdict verdict) {
    static Run of(long seed, Program program) {
      // Generating JVM classes takes longer than all the rest, so most runs do without.
      Engine engine =
          seed % 8 == 0 ? Engine.JVM : seed % 8 == 1 ? Engine.MIXED : Engine.INTERPRETER;
      Passes passes = seed % 3 == 0 ? Passes.NONE : Passes.ALL;
      Engine.Result result = engine.run(passes, Shipped.TC, Semantics.SET, program.source(), "");
      return new Run(result.failure(), program.monitor().judge(result.output()));
    }

    boolean isSound() {
      return verdict.violations().isEmpty()
          && (failure == null || failure instanceof Blame || failure instanceof Rejection);
    }
  }

  private void check(long seed) {
    Run run = Run.of(seed, Program.generate(seed));
    if (!run.isSound()) {
      seeds.refute(seed, () -> minimised(seed));
    }
    run.verdict().features().forEach(seeds::met);
    if (run.failure() == null) {
      seeds.met("finished");
    } else if (run.failure() instanceof Blame blame) {
      seeds.met(blame.fault());
    }
    if (!(run.failure() instanceof Rejection)) {
      seeds.met("accepted");
    }
  }

  private static String minimised(long seed) {
    Program program = Program.minimise(seed, candidate -> !Run.of(seed, candidate).isSound());
    Run run = Run.of(seed, program);
    return "%s; failure: %s\n%s"
        .formatted(run.verdict().violations(), run.failure(), program.source());
  }
}
