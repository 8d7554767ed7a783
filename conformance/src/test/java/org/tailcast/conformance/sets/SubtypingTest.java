package org.tailcast.conformance.sets;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.conformance.sets.StaticType.ANY;
import static org.tailcast.conformance.sets.StaticType.BOOL;
import static org.tailcast.conformance.sets.StaticType.EMPTY;
import static org.tailcast.conformance.sets.StaticType.FUN;
import static org.tailcast.conformance.sets.StaticType.INT;
import static org.tailcast.conformance.sets.StaticType.NIL;
import static org.tailcast.conformance.sets.StaticType.PAIR;
import static org.tailcast.conformance.sets.StaticType.STRING;
import static org.tailcast.conformance.sets.StaticType.atom;
import static org.tailcast.conformance.sets.StaticType.interval;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The reference procedure, on facts that were worked out by hand. */
class SubtypingTest {
  private record Recursive(UnaryOperator<StaticType> body) implements StaticType.Alias {
    @Override
    public StaticType unfold() {
      return body.apply(this);
    }
  }

  private final Subtyping sets = new Subtyping();

  private static StaticType list(StaticType element) {
    return new Recursive(self -> NIL.or(element.times(self)));
  }

  private void assertSmaller(StaticType smaller, StaticType larger) {
    assertTrue(sets.isSubtype(smaller, larger));
    assertFalse(sets.isSubtype(larger, smaller));
  }

  private void assertEquivalent(StaticType one, StaticType other) {
    assertTrue(sets.isSubtype(one, other));
    assertTrue(sets.isSubtype(other, one));
  }

  @Test
  void constants() {
    assertEquivalent(interval(0, 3).or(interval(4, 9)), interval(0, 9));
    assertSmaller(interval(0, 3).or(interval(5, 9)), interval(0, 9));
    assertEquivalent(
        INT.minus(new StaticType.Interval(BigInteger.ZERO, null)),
        new StaticType.Interval(null, BigInteger.valueOf(-1)));
    assertEquivalent(BOOL.minus(atom("true")), atom("false"));
    assertSmaller(BOOL, new StaticType.All(Kind.ATOM));
    assertSmaller(INT.or(PAIR), STRING.not());
    assertEquivalent(atom("a").and(new StaticType.Constant(Kind.STRING, "a")), EMPTY);
  }

  @Test
  void pairs() {
    assertEquivalent(INT.or(BOOL).times(INT), INT.times(INT).or(BOOL.times(INT)));
    assertSmaller(INT.times(INT).or(BOOL.times(BOOL)), INT.or(BOOL).times(INT.or(BOOL)));
    assertEquivalent(INT.times(EMPTY), EMPTY);
    assertEquivalent(PAIR.minus(INT.times(INT)), INT.not().times(ANY).or(ANY.times(INT.not())));
  }

  @Test
  void arrows() {
    StaticType either = INT.or(BOOL);
    assertSmaller(either.to(INT), INT.to(either));
    assertEquivalent(INT.to(INT).and(BOOL.to(INT)), either.to(INT));
    assertSmaller(INT.to(INT).and(BOOL.to(BOOL)), either.to(either));
    assertSmaller(INT.to(INT).or(INT.to(BOOL)), INT.to(either));
    assertEquivalent(INT.to(INT).and(INT.to(BOOL)), INT.to(EMPTY));
    assertEquivalent(EMPTY.to(INT), FUN);
    assertSmaller(ANY.to(ANY), FUN);
    assertSmaller(EMPTY, INT.to(INT).minus(BOOL.to(BOOL)));
  }

  @Test
  void recursiveTypes() {
    assertEquivalent(new Recursive(INT::times), EMPTY);
    assertSmaller(EMPTY, new Recursive(self -> INT.times(NIL.to(self))));
    assertSmaller(list(INT).or(list(BOOL)), list(INT.or(BOOL)));
    assertEquivalent(list(INT).and(list(BOOL)), NIL);
    StaticType even = new Recursive(self -> NIL.or(INT.times(INT.times(self))));
    assertSmaller(even, list(INT));
    assertEquivalent(even.or(INT.times(even)), list(INT));
  }

  @Test
  void whatRestedOnAFalseAssumptionIsWithdrawn() {
    StaticType type = new Recursive(self -> INT.times(INT.times(self)).or(FUN));
    assertFalse(sets.isEmpty(type));
    assertFalse(sets.isEmpty(INT.times(type)));
  }
}
