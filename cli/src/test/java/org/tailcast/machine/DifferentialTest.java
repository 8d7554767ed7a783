package org.tailcast.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailcast.generator.ProgramGenerator;
import org.tailcast.reference.Outcome;
import org.tailcast.reference.Reference;
import org.tailcast.vm.internal.failure.Blame;
import org.tailcast.vm.internal.failure.BlameLabel;
import org.tailcast.vm.internal.failure.Failure;
import org.tailcast.vm.internal.failure.LargeStack;
import org.tailcast.vm.internal.failure.LimitReached;
import org.tailcast.vm.internal.failure.Rejection;

/**
 * Compares every engine with the uncompressed reference on generated programs. The properties
 * {@code programs} and {@code seed} choose how many, and the first.
 */
class DifferentialTest {
  private static final long FUEL = 5_000_000;

  @Test
  void enginesAgreeWithTheReference() {
    long first = Long.getLong("seed", 0);
    long count = Long.getLong("programs", 600);
    // One large thread for all the runs is quicker than one for each.
    Map<Outcome.Kind, Integer> kinds = LargeStack.call(() -> compare(first, count));
    System.out.println("Outcomes of " + count + " generated programs: " + kinds);
    assertFalse(kinds.containsKey(Outcome.Kind.REJECTED), "generated programs are well typed");
  }

  private static Map<Outcome.Kind, Integer> compare(long first, long count) {
    Map<Outcome.Kind, Integer> kinds = new EnumMap<>(Outcome.Kind.class);
    for (long seed = first; seed < first + count; seed++) {
      String program = ProgramGenerator.generate(seed);
      Outcome expected = Reference.run(program, "", FUEL);
      kinds.merge(expected.kind(), 1, Integer::sum);
      for (Engine engine : Engine.values()) {
        Outcome actual = outcome(engine.run(program, ""));
        assertEquals(expected, actual, engine + " on seed " + seed + ":\n" + program);
      }
    }
    return kinds;
  }

  private static Outcome outcome(Engine.Result result) {
    Failure failure = result.failure();
    if (failure instanceof Blame blame) {
      BlameLabel label = blame.label();
      String position = label.span().line() + ":" + label.span().column();
      return new Outcome(
          Outcome.Kind.BLAME, result.output(), label.written() ? label.text() : position);
    }
    if (failure instanceof LimitReached) {
      throw failure;
    }
    Outcome.Kind failed = failure instanceof Rejection ? Outcome.Kind.REJECTED : Outcome.Kind.ERROR;
    return new Outcome(failure == null ? Outcome.Kind.VALUE : failed, result.output(), "");
  }
}
