package org.tailcast.conformance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.compiler.internal.lang.grift.Fragment;
import org.tailcast.compiler.internal.lang.grift.reduce.Calculus;
import org.tailcast.compiler.internal.lang.grift.reduce.Stepper;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Seeds;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.conformance.grift.fragment.Generator;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The stepper and the machine share no cast code, and must give every program the same ending. */
class ReduceAgreementTest {
  private static final long MAXIMUM_STEPS = 20_000;

  private record Ending(String kind, String detail) {}

  @ParameterizedTest
  @CsvSource({"LAZY, TDOS_LAZY", "EAGER, TDOS_EAGER"})
  void theStepperAndTheMachineAgree(Calculus calculus, Semantics semantics) {
    Seeds seeds = new Seeds(1000);
    seeds.forEach(
        seed -> {
          String program = new Generator(seed).program();
          Ending stepped = stepped(program, calculus);
          seeds.met(stepped.kind());
          // The machine has no limit, and might never end.
          if (!stepped.kind().equals("unfinished")) {
            Engine.Result run = Engine.INTERPRETER.run(Shipped.GRIFT, semantics, program);
            Ending ran =
                run.failure() == null ? new Ending("value", run.output()) : ending(run.failure());
            assertEquals(stepped, ran, "seed " + seed + ": " + program);
          }
        });
    List<String> kinds =
        calculus == Calculus.LAZY
            ? List.of("value", "rejected", "blame VALUE", "blame CONTEXT")
            : List.of("value", "rejected", "blame");
    kinds.forEach(kind -> seeds.require(kind, 1));
  }

  private static Ending stepped(String program, Calculus calculus) {
    try {
      SourceFile source = new SourceFile("test.grift", program);
      return new Ending(
          "value",
          Stepper.reduce(Fragment.read(source), calculus, MAXIMUM_STEPS, line -> {}) + "\n");
    } catch (LimitReached limit) {
      return new Ending("unfinished", "");
    } catch (Failure failure) {
      return ending(failure);
    }
  }

  private static Ending ending(Failure failure) {
    if (!(failure instanceof Blame blame)) {
      return failure instanceof Rejection
          ? new Ending("rejected", "")
          : new Ending("failure", failure.getMessage());
    }
    BlameLabel label = blame.label();
    String written = label.written() ? label.text() : "";
    // Without labels, any of the casts involved may be pointed at.
    return label.fault() == null
        ? new Ending("blame", written)
        : new Ending("blame " + label.fault(), written + " at " + label.span());
  }
}
