package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.tc.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** Tests where the checker of {@code .tc} puts casts, on generated programs. */
class GradualGuaranteeTest {
  private static final int VARIANTS = 4;

  /** How each form shows in the text. */
  private static final Map<String, String> FORMS =
      Map.of(
          "polymorphism",
          "generic",
          "record",
          "{a",
          "write",
          " := ",
          "ref",
          "(ref ",
          "array",
          "[|");

  private final Seeds seeds = new Seeds(150);

  @Test
  void preciseProgramsRunWithoutCastsAndLessPreciseOnesPrintTheSame() {
    seeds.forEach(this::check);
    seeds.assertNoCounterexample();
    seeds.require("long output", 50);
    seeds.require("casts", 50 * VARIANTS);
    FORMS.keySet().forEach(form -> seeds.require(form, 10));
  }

  /** The program that has no polymorphism and is not optimised says what all the others print. */
  private void check(long seed) {
    Program program = new Program(seed);
    String plain = program.monomorphic();
    Engine.Result reference =
        Engine.INTERPRETER.run(Passes.NONE, Shipped.TC, Semantics.SET, plain, "");
    assertNull(reference.failure(), () -> "seed " + seed + ":\n" + plain);
    String expected = reference.output();
    seeds.met(expected.lines().count() > 2 ? "long output" : "short output");
    String precise = program.precise();
    FORMS.forEach((form, mark) -> seeds.met(precise.contains(mark) ? form : "no " + form));
    if (compare(seed, precise, expected, List.of(Engine.INTERPRETER, Engine.JVM, Engine.MIXED))) {
      seeds.refute(seed, () -> "it has casts\n" + precise);
    }
    for (int variant = 0; variant < VARIANTS; variant++) {
      // Variants take turns with the engines, as running each in all would test little more.
      Engine engine = Engine.values()[Math.floorMod(seed + variant, Engine.values().length)];
      boolean hasCasts = compare(seed, program.loosened(variant), expected, List.of(engine));
      seeds.met(hasCasts ? "casts" : "no casts");
    }
  }

  /** Returns whether the program has casts. */
  private boolean compare(long seed, String text, String expected, List<Engine> engines) {
    Compiled compiled = Compiled.of(Passes.ALL, Shipped.TC, Semantics.SET, text);
    for (Engine engine : engines) {
      Engine.Result result = compiled.run(engine, "");
      if (result.failure() != null || !result.output().equals(expected)) {
        seeds.refute(
            seed, () -> engine + " gave " + result.failure() + " after\n" + result.output() + text);
        break;
      }
    }
    return compiled.module() != null && !compiled.module().casts().isEmpty();
  }
}
