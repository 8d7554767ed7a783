package org.tailcast.vm.internal.cast.set;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Pair;

/**
 * Tests pairs against recursive types. Each pair remembers its verdicts, so no structure is walked
 * twice for one type.
 *
 * <p>The walk recurses only so far. A pair that lies deeper is set aside and settled first; the
 * walk then starts again, and finds that verdict.
 */
final class DeepFit {
  private static final int DEPTH = 200;

  /** Past this, sets of facts are no longer shared between pairs. */
  private static final int SHARED_LIMIT = 10_000;

  private static final byte UNKNOWN = 0;
  private static final byte NO = 1;
  private static final byte YES = 2;

  private record Goal(Pair pair, Fit.Pairs type) {}

  /** An immutable set of verdicts, with the sets that one more verdict has led to. */
  private static final class Facts {
    final byte[] verdicts;
    @Nullable Facts[] next = {};

    Facts(byte[] verdicts) {
      this.verdicts = verdicts;
    }
  }

  private final Facts nothing = new Facts(new byte[0]);
  private final Deque<Goal> setAside = new ArrayDeque<>();
  private int factCount;
  private int shared;

  int newFact() {
    return factCount++;
  }

  boolean test(Pair pair, Fit.Pairs type) {
    byte verdict = probe(pair, type, DEPTH);
    while (verdict == UNKNOWN) {
      for (Goal goal = setAside.peek(); goal != null; goal = setAside.peek()) {
        if (probe(goal.pair(), goal.type(), DEPTH) != UNKNOWN) {
          setAside.pop();
        }
      }
      verdict = probe(pair, type, DEPTH);
    }
    return verdict == YES;
  }

  private byte probe(Pair pair, Fit.Pairs type, int depth) {
    Facts facts = factsOf(pair);
    if (type.fact < facts.verdicts.length && facts.verdicts[type.fact] != UNKNOWN) {
      return facts.verdicts[type.fact];
    }
    if (depth == 0) {
      setAside.push(new Goal(pair, type));
      return UNKNOWN;
    }
    byte verdict = NO;
    for (int i = 0; verdict == NO && i < type.firsts.length; i++) {
      verdict = probePart(pair.first, type.firsts[i], depth);
      if (verdict == YES) {
        verdict = probePart(pair.second, type.seconds[i], depth);
      }
    }
    if (verdict != UNKNOWN) {
      pair.facts = with(facts, type.fact, verdict);
    }
    return verdict;
  }

  private byte probePart(Object value, Fit type, int depth) {
    Pair pair = Pair.behind(value);
    if (pair != null && type.pairs().fact != Fit.SHALLOW) {
      return probe(pair, type.pairs(), depth - 1);
    }
    return type.test(value) ? YES : NO;
  }

  private Facts factsOf(Pair pair) {
    return pair.facts instanceof Facts facts ? facts : nothing;
  }

  private Facts with(Facts facts, int fact, byte verdict) {
    int edge = 2 * fact + verdict - NO;
    Facts known = edge < facts.next.length ? facts.next[edge] : null;
    if (known != null) {
      return known;
    }
    Facts grown =
        new Facts(Arrays.copyOf(facts.verdicts, Math.max(facts.verdicts.length, fact + 1)));
    grown.verdicts[fact] = verdict;
    if (shared < SHARED_LIMIT) {
      shared++;
      facts.next = Arrays.copyOf(facts.next, Math.max(facts.next.length, edge + 1));
      facts.next[edge] = grown;
    }
    return grown;
  }
}
