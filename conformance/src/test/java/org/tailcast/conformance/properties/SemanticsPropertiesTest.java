package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.grift.generator.Precision;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.TupleLayouts;

/**
 * Tests the blame theorem and the gradual guarantee of the semantics of Grift, on the programs of
 * {@link DifferentialTest}. It takes the same properties, but for {@code engines}.
 */
class SemanticsPropertiesTest {
  private static final List<Semantics> EAGER = List.of(Semantics.EAGER_D, Semantics.EAGER_UD);

  @TestFactory
  Stream<DynamicTest> safeCastsAreNeverBlamed() {
    return inEach(
        semantics -> semantics != Semantics.TDOS_EAGER, SemanticsPropertiesTest::blamesNoSafeCast);
  }

  @TestFactory
  Stream<DynamicTest> lessPreciseProgramsPrintTheSame() {
    return inEach(semantics -> true, SemanticsPropertiesTest::survivesLoosening);
  }

  /** A failure waits behind a function coercion, but is bare once that coercion is gone. */
  @Test
  void lessPrecisionCanCauseBlameInEagerD() {
    assertLooseningBlames(
        Semantics.EAGER_D,
        "(ann (ann (ann (ann add Dyn) (Int -> %s)) (Int -> Dyn)) (Int -> Int))",
        "(Int -> Int)");
  }

  /** A failure that waits inside a coercion hides a later one, which loosening lays bare. */
  @Test
  void lessPrecisionCanCauseBlameInEagerUd() {
    assertLooseningBlames(
        Semantics.EAGER_UD,
        "(ann (ann (ann (ann add (Int -> Dyn)) (Int -> %s)) (Int -> Dyn)) (Int -> (Int -> Bool)))",
        "Int");
  }

  private static void assertLooseningBlames(Semantics semantics, String casts, String precise) {
    String program = "(define (add [x : Int]) : (Int -> Int) (lambda ([y : Int]) (+ x y)))" + casts;
    assertNull(run(semantics, program.formatted(precise)).failure());
    assertInstanceOf(Blame.class, run(semantics, program.formatted("Dyn")).failure());
  }

  /** The property asserts what it has to, and answers whether the seed put it to the test. */
  private static Stream<DynamicTest> inEach(
      Predicate<Semantics> applies, BiPredicate<Semantics, Long> property) {
    return DifferentialTest.chosen("semantics", Shipped.GRIFT.semantics()).stream()
        .filter(applies)
        .map(each -> DynamicTest.dynamicTest(each.toString(), () -> forEachSeed(each, property)));
  }

  private static void forEachSeed(Semantics semantics, BiPredicate<Semantics, Long> property) {
    Seeds seeds = new Seeds(100);
    seeds.forEach(seed -> seeds.met(property.test(semantics, seed) ? "tested" : "passed over"));
    seeds.require("tested", 10);
  }

  private static boolean blamesNoSafeCast(Semantics semantics, long seed) {
    String program = DifferentialTest.program(seed);
    BytecodeModule module;
    try {
      module = Engine.compile(Shipped.GRIFT, semantics, program);
    } catch (Rejection rejection) {
      return false;
    }
    if (!(Engine.INTERPRETER.run(module).failure() instanceof Blame blame)) {
      return false;
    }
    // Several casts can share a label, and that of a monotonic access may belong to none.
    List<CastEntry> suspects =
        module.casts().stream()
            .filter(entry -> entry.label().withFault(blame.fault()).equals(blame.label()))
            .toList();
    if (suspects.isEmpty()) {
      return false;
    }
    CastSystem system = Semantics.open(module, new TupleLayouts());
    Blame.Fault fault = Objects.requireNonNullElse(blame.fault(), Blame.Fault.VALUE);
    assertTrue(
        suspects.stream()
            .map(entry -> system.describe(entry.source(), entry.target()))
            .anyMatch(description -> description.mayBlame().contains(fault)),
        () ->
            "%s at %s, which is safe, on seed %d:\n%s"
                .formatted(
                    blame.getMessage(), DifferentialTest.name(blame.label()), seed, program));
    return true;
  }

  private static boolean survivesLoosening(Semantics semantics, long seed) {
    String program = DifferentialTest.program(seed);
    String precise = Precision.loosen(program, 0, seed);
    Engine.Result expected = run(semantics, precise);
    if (expected.failure() != null) {
      return false;
    }
    // The eager semantics keep the guarantee only where no casts on a value contradict each other.
    if (EAGER.contains(semantics) && run(Semantics.TDOS_EAGER, precise).failure() != null) {
      return false;
    }
    for (int percent : List.of(8, 40)) {
      String loose = Precision.loosen(program, percent, seed);
      Engine.Result actual = run(semantics, loose);
      Supplier<String> where = () -> "seed " + seed + ":\n" + precise + "loosened to\n" + loose;
      assertNull(actual.failure(), where);
      assertEquals(expected.output(), actual.output(), where);
    }
    return true;
  }

  private static Engine.Result run(Semantics semantics, String program) {
    return Engine.INTERPRETER.run(Shipped.GRIFT, semantics, program);
  }
}
