package org.tailcast.conformance.tiers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.grift.generator.ProgramGenerator;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.runtime.RunLimits;

/** A failure has the same words and the same call stack in every engine. */
class CallStacksTest {
  private static final long COUNT = Long.getLong("programs", 80);

  /** Ends the programs that do not end, at the same place in every engine. */
  private static final RunLimits LIMITS = RunLimits.NONE.withSteps(20_000);

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFunctionIsGoneWhenTheResultOfItsTailCallIsBlamed(Engine engine) {
    String program =
        """
        (define (untyped n) #t)
        (define (typed [n : Int]) : Int (untyped n))
        (define (pass [f : (Int -> Int)]) : Int (f 1))
        (+ 1 (pass typed))
        """;
    Failure failure = engine.run(Engine.compile(program)).failure();
    assertEquals(
        List.of("top level"), failure.callStack().stream().map(CallSite::function).toList());
  }

  @Test
  void grady() {
    compare(
        seed -> {
          var program = org.tailcast.conformance.grady.Program.generate(seed);
          return compile(program.core() ? Shipped.GRADY_CORE : Shipped.GRADY, program.source());
        });
  }

  @Test
  void labels() {
    compare(
        seed ->
            compile(Shipped.LDGV, org.tailcast.conformance.ldgv.Program.generate(seed).source()));
  }

  @Test
  void setTheoreticCasts() {
    compare(
        seed -> compile(Shipped.GCL, org.tailcast.conformance.gcl.Program.generate(seed).source()));
  }

  @Test
  void grift() {
    compare(seed -> compile(Shipped.GRIFT, ProgramGenerator.generate(seed)));
  }

  private static BytecodeModule compile(Language language, String source) {
    return Passes.NONE.compile(language, language.semantics().get(0), source);
  }

  private static void compare(LongFunction<BytecodeModule> generator) {
    int failures = 0;
    for (long seed = 0; seed < COUNT; seed++) {
      BytecodeModule module;
      try {
        module = generator.apply(seed);
      } catch (Rejection illTyped) {
        continue;
      }
      Failure expected = Engine.UNFUSED.run(module, LIMITS).failure();
      if (expected != null) {
        failures++;
        for (Engine engine : List.of(Engine.JVM, Engine.MIXED)) {
          Failure actual = engine.run(module, LIMITS).failure();
          assertEquals(
              expected.getMessage() + expected.callStack(),
              actual.getMessage() + actual.callStack(),
              engine + " on seed " + seed + ":\n" + module.sources().get(0).text());
        }
      }
    }
    assertTrue(failures > COUNT / 10, "only " + failures + " programs failed");
  }
}
