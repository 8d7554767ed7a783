package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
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

  private final Seeds seeds = new Seeds(150);

  @Test
  void preciseProgramsRunWithoutCastsAndLessPreciseOnesPrintTheSame() {
    seeds.forEach(
        seed -> {
          Program program = new Program(seed);
          String expected = preciseOutput(seed, program.precise());
          seeds.met(expected.lines().count() > 2 ? "long output" : "short output");
          for (int variant = 0; variant < VARIANTS; variant++) {
            String text = program.loosened(variant);
            // Variants take turns with the engines, as running each in all would test little more.
            Engine engine = Engine.values()[Math.floorMod(seed + variant, Engine.values().length)];
            Compiled loose = Compiled.of(Passes.ALL, Shipped.TC, Semantics.SET, text);
            assertOutput(expected, loose.run(engine, ""), where(engine, seed, text));
            seeds.met(loose.module().casts().isEmpty() ? "no casts" : "casts");
          }
        });
    seeds.require("long output", 50);
    seeds.require("casts", 50 * VARIANTS);
  }

  private static String preciseOutput(long seed, String text) {
    Compiled plain = Compiled.of(Passes.NONE, Shipped.TC, Semantics.SET, text);
    Engine.Result expected = plain.run(Engine.INTERPRETER, "");
    assertNull(expected.failure(), where(Engine.INTERPRETER, seed, text));
    assertEquals(List.of(), plain.module().casts(), "casts on seed " + seed + ":\n" + text);
    Compiled optimised = Compiled.of(Passes.ALL, Shipped.TC, Semantics.SET, text);
    for (Engine engine : List.of(Engine.INTERPRETER, Engine.JVM, Engine.MIXED)) {
      assertOutput(expected.output(), optimised.run(engine, ""), where(engine, seed, text));
    }
    return expected.output();
  }

  private static void assertOutput(String expected, Engine.Result result, String where) {
    assertNull(result.failure(), where);
    assertEquals(expected, result.output(), where);
  }

  private static String where(Engine engine, long seed, String text) {
    return engine + " on seed " + seed + ":\n" + text;
  }
}
