package org.tailcast.vm.internal.type.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** What the engine remembers of one query, finished or refused, never changes a later answer. */
class QueriesTest {
  @Test
  void answersDoNotDependOnEarlierQueries() {
    Trial.repeat(
        (trial, samples) -> {
          List<Syntax> types = samples.related(4);
          List<SetType> meanings = types.stream().map(trial::meaning).toList();
          for (int i = types.size() - 1; i >= 0; i--) {
            for (int j = 0; j < types.size(); j++) {
              assertEquals(
                  new Trial().isSubtype(types.get(i), types.get(j)),
                  trial.answer(trial.sets().isSubtype(meanings.get(i), meanings.get(j))),
                  types::toString);
            }
          }
        },
        "yes",
        "no");
  }

  @Test
  void aWrongAssumptionIsTakenBack() {
    SetTypes sets = new SetTypes();
    Node outer = sets.newNode();
    Node zero = sets.node(sets.singleton(0L));
    SetType inner = sets.pair(outer, zero);
    // The search meets the inner type first, while it assumes that the outer one is empty.
    outer.fill(sets.union(sets.pair(sets.node(inner), zero), sets.pair(zero, zero)));
    assertFalse(sets.isEmpty(outer.type()));
    assertFalse(sets.isEmpty(inner));
  }

  @Test
  void aQueryThatIsCutShortLeavesNothingWrongBehind() {
    Trial.repeat(
        (trial, samples) -> {
          List<Syntax> types = samples.related(2);
          SetTypes sets = trial.sets();
          GradualType left = trial.read(types.get(0));
          GradualType right = trial.read(types.get(1));
          boolean expected = new Trial().isSubtype(types.get(0), types.get(1));
          for (int allowance = 1; ; allowance += 1 + allowance / 4) {
            sets.beginQuery();
            sets.budget.spend(Budget.STEPS - allowance);
            try {
              assertEquals(
                  expected, trial.types().counterexample(left, right) == null, types::toString);
              return;
            } catch (Rejection refused) {
              // The next attempt stops at a later step.
              trial.met("refusal");
            }
          }
        },
        "refusal");
  }

  @Test
  @Timeout(60)
  void aHardQueryIsRefused() {
    Trial trial = new Trial();
    SetType unshared = seatingsWithoutAClash(trial, 14, 13);
    // A whole budget lasts for seconds.
    trial.sets().beginQuery();
    trial.sets().budget.spend(Budget.STEPS / 10 * 9);
    Rejection refusal =
        assertThrows(Rejection.class, () -> LargeStack.call(() -> trial.sets().isEmpty(unshared)));
    assertTrue(refusal.getMessage().contains("too complex"), refusal.getMessage());
    assertTrue(trial.sets().isEmpty(seatingsWithoutAClash(trial, 4, 3)));
    assertFalse(trial.sets().isEmpty(seatingsWithoutAClash(trial, 4, 4)));
  }

  /** Tuples that give each pigeon a hole of its own. Proving that there are none is hard. */
  private static SetType seatingsWithoutAClash(Trial trial, int pigeons, int holes) {
    List<String> clashes = new ArrayList<>();
    for (int hole = 1; hole <= holes; hole++) {
      for (int one = 0; one < pigeons; one++) {
        for (int other = 0; other < one; other++) {
          List<String> seats = new ArrayList<>(Collections.nCopies(pigeons, "Int"));
          seats.set(one, Integer.toString(hole));
          seats.set(other, Integer.toString(hole));
          clashes.add(String.join(" * ", seats));
        }
      }
    }
    String seatings = String.join(" * ", Collections.nCopies(pigeons, "1.." + holes));
    return trial.meaning(seatings + " \\ (" + String.join(" | ", clashes) + ")");
  }
}
