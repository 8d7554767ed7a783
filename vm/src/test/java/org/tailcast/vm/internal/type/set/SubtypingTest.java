package org.tailcast.vm.internal.type.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Subtyping is inclusion of sets of values. */
class SubtypingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1..3 | 4..6;                        =; 1..6
          *..-1 | 1..*;                       <; Int
          5..4;                               =; Empty
          9223372036854775807;                <; 9223372036854775807..9223372036854775808
          Bool \\ `true;                      =; `false
          Atom \\ `a;                         #; Atom \\ `b
          "a";                                #; `a
          Int * Empty;                        =; Empty
          (0 * 0) | (1 * 1);                  <; 0..1 * 0..1
          (0..1 * 0..1) \\ (0 * 0);           =; (1 * 0..1) | (0..1 * 1)
          Empty -> Int;                       =; Fun
          Any -> Any;                         <; Fun
          Any -> Empty;                       <; Int -> Bool
          (0 -> Int) & (1 -> Int);            =; 0..1 -> Int
          (Int -> 0..5) & (Int -> 3..9);      =; Int -> 3..5
          (0 -> `a) & (1 -> `b);              <; 0..1 -> `a | `b
          (Int -> 0) | (Int -> 1);            <; Int -> 0..1
          (Int -> Int) -> Int;                <; (Any -> Int) -> Int
          Int -> Int;                         #; Bool -> Bool
          (Int -> 0) \\ (0 -> Int);           =; Empty
          rec X . Int * X;                    =; Empty
          Empty;                              <; rec X . Int * (Unit -> X)
          rec X . `nil | Int * Int * X;       <; List(Int)
          List(0) | List(1);                  <; List(0..1)
          List(Int) & List(Atom);             =; `nil
          rec X . Int -> X;                   =; rec Y . Int -> Int -> Y
          'a'..'c' | 'd';                     =; 'a'..'d'
          {x: Empty};                         =; Empty
          {x?: Empty};                        =; {}
          {x?: Int};                          =; {x: Int} | {}
          {x: Int, ..} & {y: Int, ..};        =; {x: Int, y: Int, ..}
          {..} \\ {} \\ {x: Any, ..};         <; {x?: Empty, ..}
          rec X . {next: X};                  =; Empty
          Ref(0);                             #; Ref(Int)
          Empty;                              <; Ref(Int) & Ref(Bool)
          Ref(Int) \\ Ref(*..0 | 1..*);        =; Empty
          Empty;                              <; a & (a * Int)
          42 * a;                             #; (42 * ~42) | (a * 42)
          a -> a;                             #; Int -> Int
          rec X . ~(Any * X);                 #; rec X . Any * ~X
          """)
  void knownFacts(String left, String relation, String right) {
    Trial trial = new Trial();
    assertEquals(!relation.equals("#"), trial.isSubtype(left, right));
    assertEquals(relation.equals("="), trial.isSubtype(right, left));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A | B = B | A",
        "A & B = B & A",
        "A & (B & C) = (C & A) & B",
        "A & (B | C) = (A & B) | (A & C)",
        "A | (B & C) = (A | B) & (A | C)",
        "A | (A & B) = A & (A | B)",
        "~(A | B) = ~A & ~B",
        "~(A & B) = ~A | ~B",
        "Any \\ (Any \\ A) = A",
        "(A & B) | (A \\ B) | ~A = Any",
        "(A | B) \\ A \\ B = Empty",
        "(A | B) * C = (A * C) | (B * C)",
        "(A * B) \\ (C * Any) = (A \\ C) * B",
        "{x: A | B, y: C} = {x: A, y: C} | {x: B, y: C}",
        "{x?: A, y: B} \\ {x: C, ..} = {x?: A \\ C, y: B}",
        "Ref(A | B) = Ref(B | A)",
        "(A -> C) & (B -> C) = A | B -> C",
        "(A -> B) & (A -> C) = A -> B & C"
      })
  void laws(String law) {
    Trial.repeat(
        (trial, samples) -> {
          List<Syntax> operands = samples.withVariables().related(3);
          // Each use of a rec is read afresh, so the two sides are seldom one object.
          String[] sides =
              law.replaceAll("\\bA\\b", "%1\\$s")
                  .replaceAll("\\bB\\b", "%2\\$s")
                  .replaceAll("\\bC\\b", "%3\\$s")
                  .formatted(operands.toArray())
                  .split(" = ");
          trial.assertEquivalent(trial.meaning(sides[0]), trial.meaning(sides[1]), operands);
        });
  }

  @Test
  void aTypeHoldsTheValuesThatItsSyntaxSays() {
    Trial.repeat(
        (trial, samples) -> {
          Syntax type = samples.related(1).get(0);
          SetType meaning = trial.meaning(type);
          for (Object value : samples.data(30)) {
            assertEquals(
                trial.answer(Model.inUpper(value, type)),
                trial.contains(meaning, value),
                () -> Model.show(value) + " in " + type);
          }
        },
        "yes",
        "no");
  }

  @Test
  void noValueRefutesASubtypingAndEveryExampleDoes() {
    Trial.repeat(
        (trial, samples) -> {
          List<Syntax> types = samples.related(4);
          List<Object> values = samples.values(60);
          for (Syntax left : types) {
            for (Syntax right : types) {
              Syntax difference = new Syntax.Binary(left, "\\", right);
              Object example = trial.types().counterexample(trial.read(left), trial.read(right));
              if (example == null) {
                if (!left.equals(right)
                    && values.stream().anyMatch(value -> Model.inUpper(value, left))) {
                  trial.met("inhabited subtype");
                }
                assertFalse(
                    values.stream().anyMatch(value -> Model.inUpper(value, difference)),
                    difference::toString);
              } else if (Model.isData(example)) {
                trial.met("data");
                assertTrue(Model.inUpper(example, difference), difference::toString);
              } else {
                trial.met("function");
                assertTrue(
                    trial.contains(trial.meaning(difference), example), difference::toString);
              }
            }
          }
        },
        "inhabited subtype",
        "data",
        "function");
  }
}
