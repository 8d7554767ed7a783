package org.tailcast.vm.internal.cast.set;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;

/**
 * Tests pairs and records against recursive types. Each remembers its verdicts, so no structure is
 * walked twice for one type. A cell fits by its kind alone, so no write can make a verdict wrong.
 *
 * <p>The walk recurses only so far. A part that lies deeper is set aside and settled first; the
 * walk then starts again, and finds that verdict.
 */
final class DeepCheck {
  private static final int DEPTH = 200;

  /** Past this, sets of facts are no longer shared between values. */
  private static final int SHARED_LIMIT = 10_000;

  /** A set is as large as its last fact, so each so many facts count as one set more. */
  private static final int FACTS_EACH = 100;

  private static final byte UNKNOWN = 0;
  private static final byte NO = 1;
  private static final byte YES = 2;

  private record Goal(Object value, CheckedType type) {}

  /** An immutable set of verdicts, with the sets that one more verdict has led to. */
  private static final class Facts {
    final byte[] verdicts;
    @Nullable Facts[] next = {};

    Facts(byte[] verdicts) {
      this.verdicts = verdicts;
    }

    byte on(int fact) {
      return fact < verdicts.length ? verdicts[fact] : UNKNOWN;
    }
  }

  private final Facts nothing = new Facts(new byte[0]);
  private final Deque<Goal> setAside = new ArrayDeque<>();
  private int factCount;
  private int shared;

  int newFact() {
    return factCount++;
  }

  boolean test(Object value, CheckedType type) {
    byte verdict = probe(value, type, DEPTH);
    while (verdict == UNKNOWN) {
      for (Goal goal = setAside.peek(); goal != null; goal = setAside.peek()) {
        if (probe(goal.value(), goal.type(), DEPTH) != UNKNOWN) {
          setAside.pop();
        }
      }
      verdict = probe(value, type, DEPTH);
    }
    return verdict == YES;
  }

  private byte probe(Object value, CheckedType type, int depth) {
    Pair pair = Pair.behind(value);
    if (pair != null && type.fact() != CheckedType.SHALLOW) {
      return probePair(pair, type, depth);
    }
    RecordValue record = RecordValue.behind(value);
    if (record != null && type.fact() != CheckedType.SHALLOW) {
      return probeRecord(record, type, depth);
    }
    return type.test(value) ? YES : NO;
  }

  private byte probePair(Pair pair, CheckedType type, int depth) {
    Facts facts = factsIn(pair.facts);
    byte known = facts.on(type.fact());
    if (known != UNKNOWN || isSetAside(pair, type, depth)) {
      return known;
    }
    CheckedType.Pairs parts = type.pairs();
    byte verdict = NO;
    for (int i = 0; verdict == NO && i < parts.firsts.length; i++) {
      verdict = probe(pair.first, parts.firsts[i], depth - 1);
      if (verdict == YES) {
        verdict = probe(pair.second, parts.seconds[i], depth - 1);
      }
    }
    if (verdict != UNKNOWN) {
      pair.facts = with(facts, type.fact(), verdict);
    }
    return verdict;
  }

  private byte probeRecord(RecordValue record, CheckedType type, int depth) {
    Facts facts = factsIn(record.facts);
    byte known = facts.on(type.fact());
    if (known != UNKNOWN || isSetAside(record, type, depth)) {
      return known;
    }
    Row[] rows = type.rows(record.shape).near(record).all;
    byte verdict = NO;
    for (int i = 0; verdict == NO && i < rows.length; i++) {
      verdict = YES;
      for (int j = 0; verdict == YES && j < rows[i].tested.length; j++) {
        int place = rows[i].tested[j];
        verdict = probe(record.field(place), rows[i].fields[place], depth - 1);
      }
    }
    if (verdict != UNKNOWN) {
      record.facts = with(facts, type.fact(), verdict);
    }
    return verdict;
  }

  private boolean isSetAside(Object value, CheckedType type, int depth) {
    if (depth == 0) {
      setAside.push(new Goal(value, type));
    }
    return depth == 0;
  }

  private Facts factsIn(@Nullable Object slot) {
    return slot instanceof Facts facts ? facts : nothing;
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
      shared += 1 + fact / FACTS_EACH;
      facts.next = Arrays.copyOf(facts.next, Math.max(facts.next.length, edge + 1));
      facts.next[edge] = grown;
    }
    return grown;
  }
}
