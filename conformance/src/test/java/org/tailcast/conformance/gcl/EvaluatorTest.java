package org.tailcast.conformance.gcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tailcast.conformance.gcl.Type.INT;
import static org.tailcast.conformance.gcl.Type.UNKNOWN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailcast.conformance.outcome.Outcome;

/** The reference itself, on cases that were worked out by hand. */
class EvaluatorTest {
  private static final Type BOOL = new Type.Named("Bool");
  private static final Term TRUE = new Term.Constant("`true");
  private static final Term ONE = Term.number(1);

  private static Term identity(Type annotation) {
    return new Term.Fun(annotation, List.of("x"), new Term.Variable("x"));
  }

  private static Term cast(Term term, Type... types) {
    Term result = term;
    for (Type type : types) {
      result = new Term.Cast(result, type);
    }
    return result;
  }

  private static void assertBlames(Outcome.Kind kind, Type type, Term term) {
    Program program = Program.of(List.of(term));
    String label = "1:" + (program.source().indexOf("% " + type) + 1);
    assertEquals(new Outcome(kind, "", label), program.expected());
  }

  private static void assertGives(String value, Term term) {
    assertEquals(value + "\n", Program.of(List.of(term)).expected().output());
  }

  @Test
  void aResultKeepsTheChecksOfEveryCast() {
    Type first = INT.to(INT.to(INT));
    Term constant = new Term.Fun(null, List.of("y"), identity(null));
    Term function = cast(constant, first, UNKNOWN.to(UNKNOWN), INT.to(BOOL.to(BOOL)));
    assertBlames(Outcome.Kind.NEGATIVE_BLAME, first, function.apply(ONE, TRUE));
  }

  @Test
  void theComponentsOfAPairAreJudgedTogether() {
    Type type = INT.times(INT).or(BOOL.times(BOOL));
    assertBlames(Outcome.Kind.POSITIVE_BLAME, type, cast(Terms.pair(ONE, TRUE), type));
  }

  @Test
  void aUnionOfArrowsIsJudgedCallByCall() {
    assertGives("1", cast(identity(null), INT.to(INT).or(BOOL.to(BOOL))).apply(ONE));
  }

  @Test
  void anUnknownDomainMatchesEverything() {
    Type type = UNKNOWN.to(INT).and(BOOL.to(BOOL));
    assertBlames(Outcome.Kind.POSITIVE_BLAME, type, cast(identity(null), type).apply(TRUE));
  }

  @Test
  void anAnnotationSleepsUntilTheFirstCast() {
    Term function = identity(INT.to(INT));
    assertGives("`true", function.apply(TRUE));
    assertBlames(
        Outcome.Kind.NEGATIVE_BLAME, UNKNOWN, cast(function, UNKNOWN, Type.ANY).apply(TRUE));
  }
}
