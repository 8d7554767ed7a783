package org.tailcast.conformance.properties;

import org.tailcast.conformance.engine.Engine;

import org.tailcast.conformance.Shipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.conformance.tc.Program;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;

/**
 * Tests where the checker of {@code .tc} puts casts, on generated programs. The properties {@code
 * programs} and {@code seed} choose how many, and the first.
 */
class GradualGuaranteeTest {
  private static final int VARIANTS = 4;

  @Test
  void preciseProgramsRunWithoutCasts() {
    forEachSeed(
        seed -> {
          String text = new Program(seed).precise();
          String expected = output(Engine.INTERPRETER, seed, text);
          for (Engine engine : List.of(Engine.JVM, Engine.MIXED)) {
            assertEquals(expected, output(engine, seed, text), describe(engine, seed, text));
          }
          assertEquals(
              List.of(),
              Engine.compile(Shipped.TC, Semantics.SET, text).casts(),
              "casts on seed " + seed + ":\n" + text);
        });
  }

  @Test
  void lessPreciseProgramsPrintTheSame() {
    forEachSeed(
        seed -> {
          Program program = new Program(seed);
          String expected = output(Engine.INTERPRETER, seed, program.precise());
          for (int variant = 0; variant < VARIANTS; variant++) {
            String text = program.loosened(variant);
            Engine engine = engine(seed, variant);
            assertEquals(expected, output(engine, seed, text), describe(engine, seed, text));
          }
        });
  }

  @Test
  void wrongValuesAreBlamedBeforeTheyDoHarm() {
    Map<String, Integer> outcomes = new TreeMap<>();
    forEachSeed(
        seed -> {
          Program program = new Program(seed);
          for (int variant = 0; variant < VARIANTS; variant++) {
            String text = program.mutated(variant);
            Engine engine = engine(seed, variant);
            Failure failure = run(engine, seed, text).failure();
            assertTrue(
                failure == null || failure instanceof Blame || failure instanceof Rejection,
                failure + " in " + describe(engine, seed, text));
            outcomes.merge(
                failure == null ? "Finished" : failure.getClass().getSimpleName(), 1, Integer::sum);
          }
        });
    System.out.println("Outcomes of programs with wrong values: " + outcomes);
  }

  private static void forEachSeed(LongConsumer property) {
    long first = Long.getLong("seed", 0);
    long count = Long.getLong("programs", 150);
    // One large thread for all the runs is quicker than one for each.
    LargeStack.call(
        () -> {
          LongStream.range(first, first + count).forEach(property);
          return count;
        });
  }

  /** Variants take turns with the engines, as running each in all would test little more. */
  private static Engine engine(long seed, int variant) {
    return Engine.values()[Math.floorMod(seed + variant, Engine.values().length)];
  }

  private static String output(Engine engine, long seed, String text) {
    Engine.Result result = run(engine, seed, text);
    assertNull(result.failure(), describe(engine, seed, text));
    return result.output();
  }

  private static Engine.Result run(Engine engine, long seed, String text) {
    try {
      return engine.run(Shipped.TC, Semantics.SET, text);
    } catch (RuntimeException | StackOverflowError crash) {
      throw new AssertionError(describe(engine, seed, text), crash);
    }
  }

  private static String describe(Engine engine, long seed, String text) {
    return engine + " on seed " + seed + ":\n" + text;
  }
}
