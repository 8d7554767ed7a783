package org.tailcast.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.compiler.SourceCompiler;
import org.tailcast.vm.Atom;
import org.tailcast.vm.Handle;
import org.tailcast.vm.HostFunction;
import org.tailcast.vm.Instance;
import org.tailcast.vm.Position;
import org.tailcast.vm.Program;
import org.tailcast.vm.RunOptions;
import org.tailcast.vm.RunOptions.Engine;
import org.tailcast.vm.TailcastException.Blame;
import org.tailcast.vm.TailcastException.Limit;
import org.tailcast.vm.TailcastException.Rejected;
import org.tailcast.vm.TailcastException.RunError;
import org.tailcast.vm.Tuple;
import org.tailcast.vm.Unit;

/** Calls in both directions, the values that they pass, and how they fail. */
class HostTest {
  private static final SourceCompiler COMPILER = SourceCompiler.defaults();
  private static final RunOptions OPTIONS = RunOptions.defaults();

  /** Runs a program that exports {@code f}, and may use {@code host}. */
  private static Instance run(String name, String text, RunOptions options, Object host) {
    return COMPILER
        .withHostValues("host")
        .withExports("f")
        .compile(name, text)
        .run(options.withHostValue("host", host));
  }

  private static Instance run(String name, String text) {
    return run(name, text, OPTIONS, 0);
  }

  @Test
  void aRunHasItsOwnInputAndOutput() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream("20".getBytes(StandardCharsets.UTF_8));
    COMPILER
        .compile("a.grift", "\uFEFF(+ 1\r\n (read-int))")
        .run(OPTIONS.withInput(in).withOutput(out));
    COMPILER.compile("a.ldgv", "val main = 7").run(OPTIONS.withOutput(out));
    assertEquals("Int : 21\n7\n", out.toString(StandardCharsets.UTF_8));
  }

  @Test
  void valuesCrossIntoTheSetTheoreticLanguageAndBack() {
    Instance instance = run("a.tc", "let f x = (show x, x)");
    Object value =
        Tuple.of(
            List.of(1L, 2.5, BigInteger.TEN.pow(20)),
            true,
            'c',
            "é",
            new Atom("red"),
            List.of(),
            Unit.VALUE);
    Tuple result = (Tuple) instance.call("f", value);
    assertEquals(
        "([1, 2.5, 100000000000000000000], true, 'c', \"é\", `red, [], ())",
        result.fields().get(0));
    assertEquals(value, new Tuple(result.fields().subList(1, 8)));
    assertEquals(Tuple.of("3", 3L), instance.call("f", 3));
    assertEquals(Tuple.of("()", Unit.VALUE), instance.call("f"));
    List<Long> many = Collections.nCopies(100_000, 7L);
    assertEquals(many, run("a.tc", "let f (x : List(Int)) = x").call("f", many));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lazy-d", "lazy-ud", "eager-d", "eager-ud", "tdos-lazy", "tdos-eager"})
  void anExportIsGuardedUnderEachSemanticsOfGrift(String semantics) {
    String text =
        """
        (define scale : (Float -> Float) host)
        (define (f [pair : (Tuple Bool Char)] [items : (Vect Int)] [x : Float])
            : (Tuple Char Bool Int Float (Vect Int) (MVect Int) Unit)
          (tuple (tuple-proj pair 1) (tuple-proj pair 0) (vector-ref items 1) (scale x)
                 (vector 2 9) (mvector 1 8) ()))
        """;
    Program program =
        COMPILER
            .withSemantics(semantics)
            .withHostValues("host")
            .withExports("f")
            .compile("a.grift", text);
    HostFunction twice = new HostFunction(1, arguments -> 2 * (Double) arguments.get(0));
    for (Engine engine : Engine.values()) {
      Instance instance = program.run(OPTIONS.withEngine(engine).withHostValue("host", twice));
      Blame blame =
          assertThrows(
              Blame.class, () -> instance.call("f", Tuple.of(true, 'x'), List.of(4, 5), 1));
      assertEquals(Optional.of(new Position("a.grift", 2, 10)), blame.position());
      assertThrows(
          Blame.class, () -> instance.call("f", Tuple.of(true, 'x'), List.of(4, 'c'), 1.5));
      assertThrows(Blame.class, () -> instance.call("f", 1));
      assertEquals(
          Tuple.of('x', true, 5L, 3.0, List.of(9L, 9L), List.of(8L), Unit.VALUE),
          instance.call("f", Tuple.of(true, 'x'), List.of(4, 5), 1.5));
    }
  }

  @Test
  void theOptimiserDoesNotAssumeThatItSeesEveryCall() {
    Instance instance = run("a.grift", "(define (f x) x) (f 1)");
    assertEquals(true, instance.call("f", true));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void blameSaysWhetherTheHostOrTheProgramIsAtFault(Engine engine) {
    String text = "let check : Int -> Int = host\nlet f (x : Int) (y : Int) : Int = check x + y";
    HostFunction check =
        new HostFunction(1, arguments -> arguments.get(0).equals(0L) ? "zero" : arguments.get(0));
    Instance instance = run("a.tc", text, OPTIONS.withEngine(engine), check);
    Blame misuse = assertThrows(Blame.class, () -> instance.call("f", 1, "two"));
    assertEquals(Optional.of(Blame.Fault.CONTEXT), misuse.fault());
    assertEquals("the export f", misuse.label());
    Blame lie = assertThrows(Blame.class, () -> instance.call("f", 0, 2));
    assertEquals("a.tc:1:26: blame: expected Int, got \"zero\" (value at fault)", lie.getMessage());
    assertEquals("f", lie.calls().get(0).function());
    assertEquals(3L, instance.call("f", 1, 2));
    assertEquals(7L, ((Handle) instance.call("f", 3)).call(4));
  }

  @Test
  void aProgramWithoutOtherCastsStillGuardsItsExports() {
    Instance instance =
        COMPILER
            .withExports("f", "n")
            .compile("a.tc", "let n = 2\nlet f (g : Int -> Int) = g n + 1")
            .run(OPTIONS);
    assertEquals(2L, instance.get("n"));
    assertEquals(6L, instance.call("f", new HostFunction(1, arguments -> 5)));
    assertThrows(Blame.class, () -> instance.call("f", new HostFunction(1, arguments -> 0.5)));
    assertThrows(Blame.class, () -> instance.call("n", 1));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aHostFunctionCanCallBack(Engine engine) {
    HostFunction apply =
        new HostFunction(2, arguments -> ((Handle) arguments.get(0)).call(arguments.get(1)));
    Instance instance =
        run("a.tc", "let f n = host (fun x -> 12 / x) n", OPTIONS.withEngine(engine), apply);
    assertEquals(4L, instance.call("f", 3));
    RunError error = assertThrows(RunError.class, () -> instance.call("f", 0));
    assertEquals("division by zero", error.reason());
    assertEquals(1, error.position().orElseThrow().line());
    Instance endless = run("a.tc", "let rec f n = host f n", OPTIONS.withEngine(engine), apply);
    assertEquals(Limit.Kind.DEPTH, assertThrows(Limit.class, () -> endless.call("f", 0)).kind());
  }

  @Test
  void anExceptionInAHostFunctionIsTheCauseOfARunError() {
    IOException cause = new IOException("no disk");
    HostFunction failing =
        new HostFunction(
            0,
            arguments -> {
              throw cause;
            });
    RunError error =
        assertThrows(
            RunError.class,
            () -> run("a.grift", "(define (f) (+ 1 (host)))", OPTIONS, failing).call("f"));
    assertSame(cause, error.getCause());
    assertEquals(Optional.of(new Position("a.grift", 1, 18)), error.position());
  }

  @Test
  void aBoxKeepsItsIdentityAndItsInstance() {
    String text =
        "(define cell (box 0)) (define (f b) (begin (box-set! b (+ 1 (unbox cell))) (unbox cell)))";
    Program program = COMPILER.withExports("cell", "f").compile("a.grift", text);
    Instance instance = program.run(OPTIONS);
    Handle box = (Handle) instance.get("cell");
    assertFalse(box.isFunction());
    assertEquals(1L, instance.call("f", box));
    assertEquals(2L, instance.call("f", box));
    Instance reader = program.run(OPTIONS);
    assertThrows(IllegalArgumentException.class, () -> reader.call("f", box));
  }

  @Test
  void misuseOfTheApiIsAnIllegalArgument() {
    Instance instance = run("a.grift", "(define (f x) x)");
    assertThrows(IllegalArgumentException.class, () -> instance.call("g"));
    assertThrows(IllegalArgumentException.class, () -> instance.call("f", "Grift has no strings"));
    assertThrows(IllegalArgumentException.class, () -> instance.call("f", (Object) null));
    Program needy = COMPILER.withHostValues("x").compile("a.tc", "let main = x");
    assertEquals(Set.of("x"), needy.imports());
    assertThrows(IllegalArgumentException.class, () -> needy.run(OPTIONS));
    assertThrows(IllegalArgumentException.class, () -> COMPILER.compile("a.txt", ""));
    assertThrows(
        IllegalArgumentException.class, () -> COMPILER.withExports("f").compile("a.gry", ""));
  }

  @Test
  void aValueThatHoldsItselfIsRefused() {
    String text = "(define (f) (let ([v (vector 1 (ann 0 Dyn))]) (begin (vector-set! v 0 v) v)))";
    assertThrows(RunError.class, () -> run("a.grift", text).call("f"));
  }

  @Test
  void aRejectionHasEveryErrorWithItsPosition() {
    Rejected rejected =
        assertThrows(
            Rejected.class, () -> COMPILER.compile("a.tc", "let a = 1 + 'x'\nlet b = nothing"));
    assertEquals(Optional.of(new Position("a.tc", 1, 13)), rejected.position());
    assertEquals(2, ((Rejected) rejected.getSuppressed()[0]).position().orElseThrow().line());
    assertThrows(Rejected.class, () -> run("a.tc", "let g = 1"));
    assertThrows(Rejected.class, () -> run("a.grift", "(define g 1)"));
    assertThrows(Rejected.class, () -> Program.load(new byte[] {1, 2, 3}));
  }

  @Test
  void theHostSaysWhatAnImportFinds() {
    String text =
        "import \"../lib/b.tc\"\nlet f (x : Int) = match x with | (_ : String) -> 0 | _ -> b";
    List<String> warnings = new ArrayList<>();
    SourceCompiler compiler = COMPILER.withExports("f").withWarnings(warnings::add);
    assertThrows(Rejected.class, () -> compiler.compile("app/a.tc", text));
    Map<Path, String> files = Map.of(Path.of("lib/b.tc"), "let b = 5");
    Program program =
        compiler
            .withFiles(name -> Optional.ofNullable(files.get(Path.of(name))))
            .compile("app/a.tc", text);
    assertEquals(5L, Program.load(program.toBytes()).run(OPTIONS).call("f", 1));
    assertEquals(1, warnings.size());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void limitsApplyAfreshToEachCall(Engine engine) {
    String text = "let rec f (n : Int) : Int = if n = 0 then 0 else 1 + f (n - 1)";
    Instance steps = run("a.tc", text, OPTIONS.withEngine(engine).withMaxSteps(100), 0);
    Instance depth = run("a.tc", text, OPTIONS.withEngine(engine).withMaxDepth(100), 0);
    assertEquals(Limit.Kind.STEPS, assertThrows(Limit.class, () -> steps.call("f", -1)).kind());
    assertEquals(Limit.Kind.DEPTH, assertThrows(Limit.class, () -> depth.call("f", -1)).kind());
    for (int i = 0; i < 3; i++) {
      assertEquals(90L, steps.call("f", 90));
      assertEquals(90L, depth.call("f", 90));
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aCancelledInstanceCanBeUsedAgain(Engine engine) {
    AtomicBoolean cancelled = new AtomicBoolean();
    Instance instance =
        run(
            "a.tc",
            "let rec spin x = spin x\nlet f go = if go then spin (host ()) else 1",
            OPTIONS.withEngine(engine).withCancellation(cancelled::get),
            new HostFunction(0, arguments -> cancelled.getAndSet(true)));
    assertEquals(
        Limit.Kind.CANCELLATION, assertThrows(Limit.class, () -> instance.call("f", true)).kind());
    cancelled.set(false);
    assertEquals(1L, instance.call("f", false));
  }

  @Test
  void aHostFunctionThatIsStuckIsInterruptedAndItsInstanceRetired() throws InterruptedException {
    AtomicBoolean entered = new AtomicBoolean();
    CountDownLatch left = new CountDownLatch(1);
    HostFunction stuck =
        new HostFunction(
            0,
            arguments -> {
              entered.set(true);
              try {
                Thread.sleep(Long.MAX_VALUE);
              } finally {
                left.countDown();
              }
              return null;
            });
    Instance instance =
        run(
            "a.tc",
            "let f x = host ()",
            OPTIONS.withCancellation(entered::get).withTimeout(Duration.ofDays(1)),
            stuck);
    assertThrows(Limit.class, () -> instance.call("f"));
    left.await();
    assertThrows(IllegalStateException.class, () -> instance.call("f"));
  }
}
