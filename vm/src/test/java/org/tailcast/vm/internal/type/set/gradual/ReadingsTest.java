package org.tailcast.vm.internal.type.set.gradual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.vm.internal.type.set.Model;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.Syntax;
import org.tailcast.vm.internal.type.set.Trial;

/** The three static types that a type with {@code ?} stands for. */
class ReadingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ?;                Empty;                 Any;                   Any
          ~?;               Empty;                 Any;                   Any
          ? \\ ?;           Empty;                 Any;                   Any
          0 | Int & ?;      0;                     Int;                   Int
          ? -> Int;         Any -> Int;            Fun;                   Any -> Int
          ~? -> ?;          Any -> Empty;          Fun;                   Any -> Any
          ~(? -> ?);        ~Fun;                  ~(Any -> Empty);       ~(Any -> Empty)
          (? -> 0) -> 1;    Fun -> 1;              (Any -> 0) -> 1;       (Any -> 0) -> 1
          List(?);          `nil;                  List(Any);             List(Any)
          """)
  void knownReadings(String text, String lower, String upper, String erased) {
    Trial trial = new Trial();
    GradualType type = trial.read(text);
    trial.assertEquivalent(trial.meaning(lower), trial.types().lower(type), "lower");
    trial.assertEquivalent(trial.meaning(upper), trial.types().upper(type), "upper");
    trial.assertEquivalent(trial.meaning(erased), trial.types().erased(type), "erased");
  }

  @Test
  void eachReadingHoldsTheValuesThatTheSyntaxSays() {
    Trial.repeat(
        (trial, samples) -> {
          Syntax syntax = samples.gradualType();
          GradualType type = trial.read(syntax);
          GradualTypes types = trial.types();
          for (Object value : samples.data(20)) {
            trial.met(
                Model.inLower(value, syntax) == Model.inUpper(value, syntax) ? "sure" : "unsure");
            assertEquals(
                List.of(
                    Model.inLower(value, syntax),
                    Model.inUpper(value, syntax),
                    Model.inErased(value, syntax)),
                List.of(
                    trial.contains(types.lower(type), value),
                    trial.contains(types.upper(type), value),
                    trial.contains(types.erased(type), value)),
                syntax::toString);
          }
        },
        "sure",
        "unsure");
  }

  @Test
  void theErasureLiesBetweenTheExtrema() {
    Trial.repeat(
        (trial, samples) -> {
          Syntax syntax = samples.gradualType();
          GradualType type = trial.read(syntax);
          SetType erased = trial.types().erased(type);
          assertTrue(trial.sets().isSubtype(trial.types().lower(type), erased), syntax::toString);
          assertTrue(trial.sets().isSubtype(erased, trial.types().upper(type)), syntax::toString);
          assertEquals(
              !syntax.toString().replace("?:", ":").contains("?"),
              trial.answer(type.isStatic()),
              syntax::toString);
        },
        "yes",
        "no");
  }

  @Test
  void subtypingComparesBothExtrema() {
    Trial.repeat(
        (trial, samples) -> {
          Syntax left = samples.gradualType();
          Syntax right = samples.gradualType();
          String question = left + " <= " + right;
          Object example = trial.types().counterexample(trial.read(left), trial.read(right));
          if (example == null) {
            trial.met("subtype");
            assertFalse(
                samples.values(60).stream().anyMatch(value -> refutes(value, left, right)),
                question);
          } else if (Model.isData(example)) {
            trial.met("data");
            assertTrue(refutes(example, left, right), question);
          }
        },
        "subtype",
        "data");
  }

  private static boolean refutes(Object value, Syntax left, Syntax right) {
    return (Model.inLower(value, left) && !Model.inLower(value, right))
        || (Model.inUpper(value, left) && !Model.inUpper(value, right));
  }
}
