package org.tailcast.conformance.debugging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.conformance.debugging.Debugged.Subject;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.grift.generator.ProgramGenerator;
import org.tailcast.debugger.internal.engine.Stop;
import org.tailcast.debugger.internal.engine.Stride;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** Going back and forward gives the states of a run that never went back. */
class TimeTravelTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 12);
  private static final int RECORDED_STEPS = 250;
  private static final long NEVER = Long.MAX_VALUE / 2;

  @ParameterizedTest
  @ValueSource(strings = {"lazy-d", "lazy-ud", "eager-d", "eager-ud", "tdos-lazy", "tdos-eager"})
  void generatedGrift(String semantics) {
    generated("a.grift", semantics, ProgramGenerator::generate);
  }

  @Test
  void generatedGcl() {
    generated("a.gcl", "set", seed -> org.tailcast.conformance.gcl.Program.generate(seed).source());
  }

  @Test
  void generatedTc() {
    generated("a.tc", "set", seed -> new org.tailcast.conformance.tc.Program(seed).loosened(1));
    generated(
        "a.tc", "set", seed -> org.tailcast.conformance.soundness.Program.generate(seed).source());
  }

  @Test
  void generatedGrady() {
    generated(
        "a.gry", "grady", seed -> org.tailcast.conformance.grady.Program.generate(seed).source());
  }

  @Test
  void generatedLdgv() {
    generated(
        "a.ldgv", "ldlc", seed -> org.tailcast.conformance.ldgv.Program.generate(seed).source());
  }

  @Test
  void monotonicCellsAndStreams() throws IOException {
    String cells = Files.readString(Path.of("../examples/grift/monotonic.grift"));
    String streams = Files.readString(Path.of("../examples/grady/streams.gry"));
    LargeStack.call(() -> travel(Subject.of("a.grift", "lazy-d", cells, ""), 1));
    LargeStack.call(() -> travel(Subject.of("a.gry", "grady", streams, ""), 2));
  }

  @Test
  void argumentsThatWaitInAnApplyFrameAreCastAgain() {
    String source =
        LargeStack.call(() -> org.tailcast.conformance.gcl.Program.generate(87).source());
    assertTrue(LargeStack.call(() -> travel(Subject.of("a.gcl", "set", source, ""), 87)) > 86);
  }

  @Test
  void arraysOfTheCastCalculus() {
    String source =
        "let a = make 2 in let () = set a 0 1 in let () = set a 0 (get a 0 + 1) in get a 0;;";
    assertTrue(LargeStack.call(() -> travel(Subject.of("a.gcl", "set", source, ""), 0)) > 10);
  }

  @Test
  void writesToCellsAndRaisesInBytecode() throws IOException {
    byte[] sample = Files.readAllBytes(Path.of("src/test/bytecode/format-2-set.gbc"));
    Subject subject = new Subject(ModuleReader.read(sample), new VariableTypes(), "");
    for (long seed = 0; seed < 4; seed++) {
      long spacing = seed;
      assertTrue(LargeStack.call(() -> travel(subject, spacing)) > 40);
    }
  }

  @Test
  void anArrayIsUnboxedAgainBeforeTheWriteThatBoxedIt() {
    String source =
        """
        let a : Array(?) = [|1, 2|]
        let rec down (n : Int) : Int =
          a.(0) := n;
          if n = 0 then (a.(1) := ref a; raise {a}) else 1 + (down : ?) (n - 1)
        let main = match down 3 with | m -> a | exception e -> e.a.(1) := 2.5; raise a
        """;
    assertTrue(LargeStack.call(() -> travel(Subject.of("a.tc", "set", source, ""), 3)) > 60);
  }

  @Test
  void inputAndTheTimerAreReplayed() {
    String input = "1 2 3 4 5 6 7 8 9 10";
    String program =
        """
        (define cells (vector 3 0))
        (timer-start)
        (repeat (i 0 10) (unused ())
          (begin (vector-set! cells (%% i 3) (+ (read-int) (vector-ref cells 0)))
                 (print-int (vector-ref cells (%% i 3)))))
        (timer-stop)
        (timer-report)
        """;
    LargeStack.call(
        () -> {
          Debugged run = Debugged.of(Subject.of("a.grift", "lazy-d", program, input), 5);
          List<String> states = new ArrayList<>();
          do {
            states.add(run.state());
          } while (run.forward(Stride.STEPI).reason() != Stop.Reason.END);
          String output = run.output();
          assertTrue(output.contains("1345101112202122"), output);
          for (int time = states.size() - 2; time >= 0; time--) {
            run.backward(Stride.STEPI);
            assertEquals(states.get(time), run.state());
          }
          run.forward(Stride.CONTINUE);
          assertEquals(output, run.output());
          return true;
        });
  }

  @Test
  void inputThatOutgrowsMemoryIsReplayed() {
    String input = ("7" + " ".repeat(999)).repeat(1500) + "9";
    String program = "(repeat (i 0 1501) (sum 0) (+ sum (read-int)))";
    LargeStack.call(
        () -> {
          Debugged run = Debugged.of(Subject.of("a.grift", "lazy-d", program, input), NEVER);
          run.forward(Stride.CONTINUE);
          String last = run.state();
          run.goTo(0);
          run.forward(Stride.CONTINUE);
          assertEquals(last, run.state());
          assertEquals("Int : 10509\n", run.output());
          return true;
        });
  }

  private void generated(String name, String semantics, Function<Long, String> generator) {
    int steps =
        LargeStack.call(
            () -> {
              int compared = 0;
              for (long seed = 0; seed < PROGRAMS; seed++) {
                try {
                  compared += travel(Subject.of(name, semantics, generator.apply(seed), ""), seed);
                } catch (Rejection illTyped) {
                  // Some generators do not promise that a program is accepted.
                }
              }
              return compared;
            });
    assertTrue(steps > 10 * PROGRAMS, "only " + steps + " states were compared");
  }

  /** Returns the number of states that it has compared. */
  private static int travel(Subject subject, long seed) {
    Debugged straight = Debugged.of(subject, NEVER);
    List<String> states = new ArrayList<>();
    do {
      states.add(straight.state());
    } while (states.size() < RECORDED_STEPS
        && straight.forward(Stride.STEPI).reason() != Stop.Reason.END);
    straight.forward(Stride.CONTINUE);

    String where = "seed " + seed;
    Debugged run = Debugged.of(subject, Math.max(1 + seed % 9, straight.time() / 200));
    run.forward(Stride.CONTINUE);
    assertEquals(straight.state(), run.state(), where);
    run.goTo(states.size() - 1);
    for (int time = states.size() - 2; time >= 0; time--) {
      run.backward(Stride.STEPI);
      assertEquals(states.get(time), run.state(), where);
    }
    Random random = new Random(seed);
    for (int jump = 0; jump < 30; jump++) {
      int time = random.nextInt(states.size());
      run.goTo(time);
      assertEquals(states.get(time), run.state(), where);
    }
    run.goTo(0);
    for (String state : states) {
      assertEquals(state, run.state(), where);
      run.forward(Stride.STEPI);
    }
    run.forward(Stride.CONTINUE);
    assertEquals(straight.state(), run.state(), where);
    endsAsAPlainRun(run, subject, where);
    return states.size();
  }

  private static void endsAsAPlainRun(Debugged run, Subject subject, String where) {
    Engine.Result plain = Engine.INTERPRETER.run(subject.module());
    Failure failure = run.engine().timeline().ending().failure();
    assertEquals(plain.output(), run.out().toString(StandardCharsets.ISO_8859_1), where);
    assertEquals(String.valueOf(plain.failure()), String.valueOf(failure), where);
    if (failure instanceof Blame blame) {
      assertEquals(plain.failure().span(), blame.span(), where);
      run.engine().goToOrigin();
      assertEquals(Stop.Reason.ORIGIN, run.arrive().reason(), where + ": " + blame);
    }
  }
}
