package org.tailcast.vm.internal.type.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void boxesAreNotEmptyAndMakeUpTheRecords() {
    Trial.repeat(
        (trial, samples) -> {
          SetTypes sets = trial.sets();
          Syntax syntax =
              new Syntax.Binary(samples.combination("{}"), "\\", samples.combination("{}"));
          SetType type = trial.meaning(syntax);
          SetType union = sets.empty();
          for (Box box : sets.records().boxes(type)) {
            SetType records = records(box, box.rest() != Box.Rest.CLOSED, sets);
            if (box.rest() == Box.Rest.MORE) {
              records = sets.subtract(records, records(box, false, sets));
            }
            assertFalse(sets.isEmpty(records), syntax::toString);
            trial.met(box.rest() == Box.Rest.MORE ? "more" : box.rest().toString());
            union = sets.union(union, records);
          }
          trial.assertEquivalent(type, union, syntax);
        },
        "OPEN",
        "CLOSED",
        "more");
  }

  private static SetType records(Box box, boolean isOpen, SetTypes sets) {
    SortedMap<String, Boolean> labels = new TreeMap<>();
    box.labels()
        .forEach(label -> labels.put(label, sets.records().field(box, label).mayBeAbsent()));
    return sets.record(
        new Signature(labels, isOpen),
        box.fields().stream().map(field -> sets.node(field.type())).toList());
  }

  @Test
  void selectionIsTheLeastBoundOfAField() {
    Trial.repeat(
        (trial, samples) -> {
          SetTypes sets = trial.sets();
          Syntax syntax = samples.withVariables().combination("{}");
          SetType type = sets.intersect(trial.meaning(syntax), sets.withField("x", sets.any()));
          SetType field = sets.records().select(type, "x");
          for (SetType bound : near(field, trial, samples)) {
            assertEquals(
                sets.isSubtype(type, sets.withField("x", bound)),
                trial.answer(sets.isSubtype(field, bound)),
                syntax::toString);
          }
        },
        "yes",
        "no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Ref(Int);                     Int;          Int
          Ref;                          Any;          Empty
          Ref(0..5) | Ref(3..9);        0..9;         3..5
          Ref(0..5) & Ref(3..9);        3..5;         0..9
          (Ref(0) | Ref(1)) \\ Ref(1);   0;            0
          """)
  void cellsAreReadAndWritten(String cells, String read, String written) {
    Trial trial = new Trial();
    Cells operators = trial.sets().cells();
    SetType type = trial.meaning(cells);
    trial.assertEquivalent(trial.meaning(read), operators.read(type, Constructor.REF), "read");
    trial.assertEquivalent(trial.meaning(written), operators.write(type, Constructor.REF), "write");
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
          boolean isData =
              trial.isSubtype(
                  syntax,
                  "rec D . ~(Fun | Ref | Array | {..} | Any * Any) | D * D | {x?: D, y?: D}");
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
