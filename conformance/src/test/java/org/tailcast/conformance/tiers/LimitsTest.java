package org.tailcast.conformance.tiers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.LimitReached.Kind;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** Both sides of each limit, in every engine. */
class LimitsTest {
  private static final RunLimits NONE = RunLimits.NONE;

  private static final List<String> SPINNING =
      List.of(
          "(repeat (i 0 9000000000000000000) (sum : Int 0) (+ sum i))",
          "(define (spin [n : Int]) : Int (spin n)) (spin 0)",
          "((lambda (f) (f f)) (lambda (f) (f f)))");

  private static final String RUNAWAY = "(define (down [n : Int]) : Int (+ 1 (down n))) (down 0)";

  private static BytecodeModule compile(Language language, String program) {
    return Engine.compile(language, language.semantics().get(0), program);
  }

  private static void assertStops(Kind kind, Engine.Result result) {
    assertEquals(kind, assertInstanceOf(LimitReached.class, result.failure()).kind());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aSpinningLoopStopsAtEachLimit(Engine engine) {
    for (String program : SPINNING) {
      BytecodeModule module = Engine.compile(program);
      Engine.Result counted = engine.run(module, NONE.withSteps(5000));
      assertStops(Kind.STEPS, counted);
      assertNotNull(counted.failure().span());
      assertStops(Kind.TIME, engine.run(module, NONE.withTime(Duration.ofMillis(20))));
      AtomicInteger polls = new AtomicInteger();
      assertStops(
          Kind.CANCELLATION,
          engine.run(module, NONE.withCancellation(() -> polls.incrementAndGet() > 2)));
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aRunawayRecursionStopsAtEachLimit(Engine engine) {
    BytecodeModule module = Engine.compile(RUNAWAY);
    assertStops(Kind.STEPS, engine.run(module, NONE.withSteps(5000)));
    assertStops(Kind.DEPTH, engine.run(module, NONE.withDepth(5000)));
    assertStops(Kind.TIME, engine.run(module, NONE.withTime(Duration.ofNanos(1))));
    assertStops(Kind.CANCELLATION, engine.run(module, NONE.withCancellation(() -> true)));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aStepIsACallOrARoundOfALoop(Engine engine) {
    BytecodeModule module =
        Engine.compile(
            """
            (define (down [n : Int]) : Int (if (= n 0) 0 (+ 1 (over (- n 1)))))
            (define (over [n : Int]) : Int (down n))
            (repeat (i 0 10) (sum : Int 0) (+ sum (down 20)))
            """);
    assertNull(engine.run(module, NONE.withSteps(10 * (1 + 41))).failure());
    assertStops(Kind.STEPS, engine.run(module, NONE.withSteps(10 * (1 + 41) - 1)));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theDepthIsExactAndTailCallsAddNone(Engine engine) {
    BytecodeModule module =
        Engine.compile(
            """
            (define (spin [n : Int]) : Int (if (= n 0) 0 (spin (- n 1))))
            (define (down [n : Int]) : Int (if (= n 0) (spin 999) (+ 1 (down (- n 1)))))
            (down 300)
            """);
    assertEquals("Int : 300\n", engine.run(module, NONE.withDepth(301)).output());
    assertStops(Kind.DEPTH, engine.run(module, NONE.withDepth(300)));
    assertStops(Kind.DEPTH, engine.run(module, NONE.withDepth(0)));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void applyFramesAndUpdateFramesCountAsDepth(Engine engine) {
    RunLimits limits = NONE.withDepth(200).withSteps(100_000);
    String forcing =
        "main : Nat\nmain = unbox<Nat> ((\\(w:?) -> w w) (\\(w:?) -> (\\(x:Nat) -> succ x) (w w)));";
    assertStops(
        Kind.DEPTH, engine.run(compile(Shipped.TC, "let rec f x = f x x\nlet main = f 1"), limits));
    assertStops(Kind.DEPTH, engine.run(compile(Shipped.GRADY, forcing), limits));
  }

  @Test
  void aRunThatWaitsForInputStopsInTime() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Machine machine =
          new Machine(
              Verifier.verify(Engine.compile("(read-int)")),
              Settings.of(Tier.AUTO).withLimits(NONE.withTime(Duration.ofMillis(20))),
              new PipedInputStream(silent),
              OutputStream.nullOutputStream());
      assertEquals(Kind.TIME, assertThrows(LimitReached.class, machine::run).kind());
    }
  }

  @Test
  void anInterruptCancelsARunThatIsWatched() {
    BytecodeModule module = Engine.compile(SPINNING.get(0));
    Thread.currentThread().interrupt();
    Engine.Result result = Engine.JVM.run(module, NONE.withCancellation(() -> false));
    assertTrue(Thread.interrupted());
    assertStops(Kind.CANCELLATION, result);
  }
}
