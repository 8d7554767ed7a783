package org.tailcast.vm.internal.type.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each operator gives the best type that satisfies the subtyping which defines it. */
class OperatorsTest {
  @Test
  void rectanglesAreNotEmptyAndMakeUpThePairs() {
    Trial.repeat(
        (trial, samples) -> {
          SetTypes sets = trial.sets();
          Syntax syntax = samples.combination("*");
          SetType type = trial.meaning(syntax);
          SetType union = sets.empty();
          for (Rectangle rectangle : sets.products().rectangles(type)) {
            SetType pairs = sets.pair(rectangle.first(), rectangle.second());
            assertFalse(sets.isEmpty(pairs), syntax::toString);
            trial.met(sets.isEmpty(union) ? "one" : "several");
            union = sets.union(union, pairs);
          }
          trial.assertEquivalent(type, union, syntax);
        },
        "several");
  }

  @Test
  void projectionsAreTheLeastBoundsOfTheComponents() {
    Trial.repeat(
        (trial, samples) -> {
          SetTypes sets = trial.sets();
          Syntax syntax = samples.combination("*");
          SetType type = trial.meaning(syntax);
          SetType first = sets.products().first(type);
          SetType second = sets.products().second(type);
          for (SetType bound : near(first, trial, samples)) {
            assertEquals(
                sets.isSubtype(type, sets.pair(bound, sets.any())),
                trial.answer(sets.isSubtype(first, bound)),
                syntax::toString);
          }
          for (SetType bound : near(second, trial, samples)) {
            assertEquals(
                sets.isSubtype(type, sets.pair(sets.any(), bound)),
                trial.answer(sets.isSubtype(second, bound)),
                syntax::toString);
          }
        },
        "yes",
        "no");
  }

  @Test
  void theDomainIsTheGreatestTypeThatIsAccepted() {
    Trial.repeat(
        (trial, samples) -> {
          SetTypes sets = trial.sets();
          Syntax syntax = samples.combination("->");
          SetType type = trial.meaning(syntax);
          SetType domain = sets.arrows().domain(type);
          for (SetType arguments : near(domain, trial, samples)) {
            assertEquals(
                sets.isSubtype(type, sets.arrow(arguments, sets.any())),
                trial.answer(sets.isSubtype(arguments, domain)),
                syntax::toString);
          }
        },
        "yes",
        "no");
  }

  @Test
  void theResultIsTheLeastTypeThatIsPromised() {
    Trial.repeat(
        (trial, samples) -> {
          SetTypes sets = trial.sets();
          Syntax syntax = samples.combination("->");
          SetType type = trial.meaning(syntax);
          SetType domain = sets.arrows().domain(type);
          for (SetType candidate : near(domain, trial, samples)) {
            SetType arguments = sets.intersect(candidate, domain);
            SetType result = sets.arrows().result(type, arguments);
            for (SetType bound : near(result, trial, samples)) {
              assertEquals(
                  sets.isSubtype(type, sets.arrow(arguments, bound)),
                  trial.answer(sets.isSubtype(result, bound)),
                  syntax::toString);
            }
          }
        },
        "yes",
        "no");
  }

  @Test
  void admittingFunctionsIsHavingMoreThanData() {
    Trial.repeat(
        (trial, samples) -> {
          Syntax syntax = samples.staticType();
          boolean isData = trial.isSubtype(syntax, "rec D . ~Fun \\ (Any * Any) | D * D");
          assertTrue(
              trial.answer(isData) != trial.sets().contents().isHigherOrder(trial.meaning(syntax)),
              syntax::toString);
        },
        "yes",
        "no");
  }

  /** A type, and others that are larger or smaller: by one example, and by a random type. */
  private static List<SetType> near(SetType type, Trial trial, Samples samples) {
    SetTypes sets = trial.sets();
    SetType other = trial.meaning(samples.staticType());
    List<SetType> types =
        new ArrayList<>(List.of(type, sets.union(type, other), sets.subtract(type, other)));
    Object inside = sets.example(type);
    if (inside != null && Model.isData(inside)) {
      types.add(sets.subtract(type, trial.singleton(inside)));
    }
    Object outside = sets.example(sets.negate(type));
    if (outside != null && Model.isData(outside)) {
      types.add(sets.union(type, trial.singleton(outside)));
    }
    return types;
  }
}
