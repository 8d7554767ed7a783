package org.tailcast.conformance.properties;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tailcast.conformance.boundaries.Event;
import org.tailcast.conformance.boundaries.Program;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.outcome.Outcome;
import org.tailcast.conformance.outcome.Outcome.Kind;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** Runs generated {@code .tc} programs with records, cells and exceptions in every tier. */
class BoundaryDifferentialTest {
  private static final List<Engine> ENGINES = List.of(Engine.INTERPRETER, Engine.JVM, Engine.MIXED);

  private final Seeds seeds = new Seeds(300);

  @Test
  void enginesAgreeWithTheReference() {
    seeds.forEach(this::check);
    seeds.assertNoCounterexample();
    for (Kind kind : List.of(Kind.VALUE, Kind.POSITIVE_BLAME, Kind.NEGATIVE_BLAME)) {
      seeds.require(kind, 7);
    }
    seeds.require(Kind.UNCAUGHT_EXCEPTION, 1);
    for (Event event : Event.values()) {
      seeds.require(event, 1);
    }
  }

  private void check(long seed) {
    Program program = Program.generate(seed);
    seeds.met(program.expected().kind());
    if (program.expected().isVerdict()) {
      program.events().forEach(seeds::met);
      if (difference(seed, program).isPresent()) {
        seeds.refute(seed, () -> minimised(seed));
      }
    }
  }

  private static Optional<String> difference(long seed, Program program) {
    Passes passes = seed % 3 == 0 ? Passes.NONE : Passes.ALL;
    try {
      Compiled compiled = Compiled.of(passes, Shipped.TC, Semantics.SET, program.source());
      for (Engine engine : ENGINES) {
        Outcome actual = Outcomes.of(compiled, engine);
        if (!actual.equals(program.expected())) {
          return Optional.of(engine + " gave " + actual + ", not " + program.expected());
        }
      }
      return Optional.empty();
    } catch (RuntimeException crash) {
      return Optional.of(crash.toString());
    }
  }

  private static String minimised(long seed) {
    Program program =
        Program.minimise(
            seed, each -> each.expected().isVerdict() && difference(seed, each).isPresent());
    return difference(seed, program).orElseThrow() + "\n" + program.source();
  }
}
