package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.grift.generator.ProgramGenerator;
import org.tailcast.conformance.grift.generator.SmallPrograms;
import org.tailcast.conformance.grift.reference.Outcome;
import org.tailcast.conformance.grift.reference.Reference;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.Rejection;

/**
 * Compares every engine with the uncompressed reference on generated programs, in every semantics
 * of Grift. The properties {@code programs} and {@code seed} choose how many, and the first. To
 * narrow a long run, {@code semantics} and {@code engines} take lists with commas, and {@code
 * small=true} keeps to the small programs, which otherwise have every third seed.
 */
class DifferentialTest {
  private static final long FUEL = 5_000_000;

  @TestFactory
  Stream<DynamicTest> enginesAgreeWithTheReference() {
    return chosen("semantics", Shipped.GRIFT.semantics()).stream()
        .map(semantics -> DynamicTest.dynamicTest(semantics.toString(), () -> test(semantics)));
  }

  static String program(long seed) {
    return Boolean.getBoolean("small") || seed % 3 == 0
        ? SmallPrograms.generate(seed)
        : ProgramGenerator.generate(seed);
  }

  /** The options that a property names, or all of them if it is not set. */
  static <T> List<T> chosen(String property, List<T> options) {
    String names = System.getProperty(property);
    return names == null
        ? options
        : Arrays.stream(names.split(",")).map(name -> named(name, options)).toList();
  }

  private static <T> T named(String name, List<T> options) {
    return options.stream()
        .filter(option -> option.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " is not one of " + options));
  }

  private static void test(Semantics semantics) {
    Seeds seeds = new Seeds(semantics == Semantics.LAZY_D ? 300 : 80);
    seeds.forEach(
        seed -> {
          String program = program(seed);
          Outcome expected = Reference.run(program, "", FUEL, semantics.toString());
          seeds.met(expected.kind());
          seeds.met(expected.polarity());
          if (expected.kind() == Outcome.Kind.REJECTED) {
            compare(new Outcome(Outcome.Kind.REJECTED, "", ""), semantics, seed, program);
          } else if (expected.kind() != Outcome.Kind.OUT_OF_FUEL) {
            compare(expected, semantics, seed, program);
          }
        });
    seeds.require(Outcome.Kind.VALUE, 20);
    seeds.require(Outcome.Kind.BLAME, 15);
    if (semantics == Semantics.TDOS_LAZY) {
      seeds.require(Outcome.Polarity.POSITIVE, 10);
      seeds.require(Outcome.Polarity.NEGATIVE, 2);
    }
    // A bare lambda that adopts a type can bring to light a lie that its body tells.
    boolean adopts = semantics == Semantics.TDOS_LAZY || semantics == Semantics.TDOS_EAGER;
    assertTrue(
        seeds.times(Outcome.Kind.REJECTED) <= (adopts ? 1 + seeds.count() / 10 : 0),
        "generated programs are well typed");
    assertTrue(
        seeds.times(Outcome.Kind.OUT_OF_FUEL) <= seeds.count() / 1000,
        "generated programs are quick to end");
  }

  private static void compare(Outcome expected, Semantics semantics, long seed, String program) {
    // The reference has no messages, but they must not depend on the passes or the engine.
    Set<String> messages = new HashSet<>();
    for (Passes passes : Passes.values()) {
      Compiled compiled = Compiled.of(passes, Shipped.GRIFT, semantics, program);
      for (Engine engine : chosen("engines", List.of(Engine.values()))) {
        Engine.Result result = compiled.run(engine, "");
        Failure failure = result.failure();
        messages.add(failure == null ? "" : failure.span() + ": " + failure.getMessage());
        assertEquals(
            expected,
            outcome(result, semantics),
            () ->
                "%s with %s in %s on seed %d:\n%s"
                    .formatted(engine, passes, semantics, seed, program));
      }
    }
    assertEquals(1, messages.size(), () -> messages + " on seed " + seed + ":\n" + program);
  }

  private static Outcome outcome(Engine.Result result, Semantics semantics) {
    Failure failure = result.failure();
    if (failure instanceof Blame blame) {
      String label = semantics == Semantics.TDOS_EAGER ? "" : name(blame.label());
      return new Outcome(Outcome.Kind.BLAME, result.output(), label, polarity(blame.fault()));
    }
    if (failure instanceof LimitReached) {
      throw failure;
    }
    Outcome.Kind failed = failure instanceof Rejection ? Outcome.Kind.REJECTED : Outcome.Kind.ERROR;
    return new Outcome(failure == null ? Outcome.Kind.VALUE : failed, result.output(), "");
  }

  /** A label as the reference spells it. */
  static String name(BlameLabel label) {
    return label.written() ? label.text() : label.span().line() + ":" + label.span().column();
  }

  private static Outcome.Polarity polarity(Blame.Fault fault) {
    if (fault == null) {
      return Outcome.Polarity.NONE;
    }
    return fault == Blame.Fault.VALUE ? Outcome.Polarity.POSITIVE : Outcome.Polarity.NEGATIVE;
  }
}
