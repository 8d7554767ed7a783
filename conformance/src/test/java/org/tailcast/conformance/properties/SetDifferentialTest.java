package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.gcl.Program;
import org.tailcast.conformance.outcome.Outcome;
import org.tailcast.conformance.outcome.Outcome.Kind;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** Runs generated programs of the cast calculus in every engine. */
class SetDifferentialTest {

  private final Seeds seeds = new Seeds(600);

  @Test
  void enginesAgreeWithTheReference() {
    seeds.forEach(
        seed -> {
          Program program = Program.generate(seed);
          seeds.met(program.expected().kind());
          if (program.expected().isVerdict()) {
            Compiled compiled =
                Compiled.of(Passes.ALL, Shipped.GCL, Semantics.SET, program.source());
            for (Engine engine : Engine.values()) {
              assertEquals(
                  program.expected(), Outcomes.of(compiled, engine), where(engine, seed, program));
            }
          }
        });
    for (Kind kind : List.of(Kind.VALUE, Kind.POSITIVE_BLAME, Kind.NEGATIVE_BLAME)) {
      seeds.require(kind, 17);
    }
  }

  /** The rules of the paper lose some checks and add others, so the reference cannot judge them. */
  @Test
  void enginesAgreeWithEachOtherOnTheRulesOfThePaper() {
    seeds.forEach(
        seed -> {
          Program program = Program.generate(seed);
          if (program.expected().isVerdict()) {
            Compiled compiled =
                Compiled.of(Passes.ALL, Shipped.GCL, Semantics.SET_IFL19, program.source());
            Outcome expected = Outcomes.of(compiled, Engine.INTERPRETER);
            seeds.met(expected.kind());
            for (Engine engine : List.of(Engine.JVM, Engine.MIXED)) {
              assertEquals(expected, Outcomes.of(compiled, engine), where(engine, seed, program));
            }
          }
        });
    seeds.require(Kind.VALUE, 17);
    seeds.require(Kind.NEGATIVE_BLAME, 17);
  }

  private static String where(Engine engine, long seed, Program program) {
    return engine + " on seed " + seed + ":\n" + program.source();
  }
}
