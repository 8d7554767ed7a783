package org.tailcast.lattice.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.lattice.internal.Fixture.grift;
import static org.tailcast.lattice.internal.Fixture.tc;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.vm.internal.cast.semantics.Semantics;

/** Which variants a program has. */
class VariantsTest {
  private static void assertTypes(Fixture fixture, String written, String... others) {
    List<String> expected =
        List.of(others).stream().map(type -> fixture.text().replace(written, type)).toList();
    List<String> texts = fixture.texts();
    assertEquals(fixture.text(), texts.get(texts.size() - 1));
    assertEquals(expected.get(0), texts.get(0));
    assertEquals(Set.copyOf(expected), Set.copyOf(texts.subList(0, texts.size() - 1)));
    assertAllAgree(fixture);
  }

  private static void assertAllAgree(Fixture fixture) {
    Sweep sweep = fixture.sweep();
    assertEquals(0, sweep.plan().rejected());
    assertEquals(List.of(), sweep.plan().needed());
    assertEquals(List.of(), sweep.disagreeing());
  }

  @Test
  void eachPartOfAGriftTypeCanGo() {
    assertTypes(
        grift("(define (f [g : (Int Dyn -> Bool)]) 1)"),
        "(Int Dyn -> Bool)",
        "Dyn",
        "(Dyn Dyn -> Dyn)",
        "(Int Dyn -> Dyn)",
        "(Dyn Dyn -> Bool)");
  }

  @Test
  void aRecGoesWithItsBody() {
    assertTypes(
        grift("(define (f [s : (Rec S (-> S))]) 1)"), "(Rec S (-> S))", "Dyn", "(Rec S (-> Dyn))");
    assertTypes(
        tc("let f (s : rec S . ~(S * ?)) = 1"), "rec S . ~(S * ?)", "?", "rec S . ~(? * ?)");
  }

  @Test
  void aReplacementKeepsItsDistanceAndTheLines() {
    assertEquals(
        "(define x : Dyn\n(box 1))", grift("(define x :(Ref\nInt)(box 1))").texts().get(0));
  }

  @Test
  void aTypeStaysWhereAVariableHidesDyn() {
    assertTypes(grift("(define (f [Dyn : Bool]) (ann 1 Int))"), "Bool", "Dyn");
  }

  @Test
  void testsPatternsAliasBodiesAndUnitAreNoAnnotations() {
    String program =
        """
        type Small = 0..9
        let f () (x : Any) = match x with (_ : Small) -> x is Int | _ -> false
        let main = f () 3
        """;
    assertTypes(tc(program), "Any", "?");
  }

  @Test
  void theUsesOfAVariableGoWithItsBinder() {
    Fixture fixture =
        tc(
            """
            let boxed (x : a) = let row : {items: List(a)} = {items = List.map identity [x]} in row
            let main = boxed 1
            """);
    assertTrue(fixture.texts().contains(fixture.text().replace("a)", "?)")));
    assertAllAgree(fixture);
  }

  @Test
  void aDifferenceKeepsItsOperator() {
    assertTypes(tc("let x : Int \\ 0 = 1"), "Int \\ 0", "?", "? \\ ?", "Int \\ ?", "? \\ 0");
  }

  @Test
  void theArgumentOfAnAliasCanGo() {
    assertTypes(tc("type Two(T) = T * T let x : Two(Int) = (1, 2)"), "Two(Int)", "?", "Two(?)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(Int -> Int) & (Bool -> Bool)", "Either(Int, Bool)"})
  void anOverloadedTypeGoesWhole(String type) {
    String program =
        """
        type Either(A, B) = Same(A) & Same(B)
        type Same(T) = T -> T
        let id x = x
        let f : %s = id
        let main = f true
        """;
    assertTypes(tc(program.formatted(type)), type, "?");
  }

  @Test
  void anAnnotationThatKeepsABranchDeadStays() {
    Fixture fixture =
        tc(
            "let f (x : Int) (y : Bool) = if x is String then 1 + \"one\" else 2 let main = f 1 true");
    assertEquals(List.of(fixture.text().replace("Bool", "?"), fixture.text()), fixture.texts());
    assertEquals(
        List.of(new Plan.Annotation("a.tc:1:12", "Int", 1)), fixture.sweep().plan().needed());
  }

  @Test
  void aSampleIsEvenDistinctAndFixedByItsSeed() {
    Fixture fixture = grift("(define (f" + " [x : (Vect Int)]".repeat(10) + ") 1)");
    Fixture small = fixture.with(new Options(11, 7, 1, 60));
    Sample sample = small.sample();
    assertFalse(sample.isExhaustive());
    for (int i = 0; i <= 10; i++) {
      assertEquals(i / 10.0, sample.variants().get(i).share());
    }
    assertEquals(small.texts(), small.texts());
    assertNotEquals(small.texts(), fixture.with(new Options(11, 8, 1, 60)).texts());
  }

  @Test
  void aSampleOfNearlyAllVariantsHasItsFullSize() {
    Fixture fixture = grift("(define (f" + " [x : Int]".repeat(5) + ") 1)");
    assertEquals(31, Set.copyOf(fixture.with(new Options(31, 1, 1, 60)).texts()).size());
    assertTrue(fixture.with(new Options(32, 1, 1, 60)).sample().isExhaustive());
  }

  @ParameterizedTest
  @EnumSource(names = {"LAZY_D", "EAGER_UD", "TDOS_EAGER"})
  void resultsPrintAsInTheTypedProgram(Semantics semantics) {
    String program =
        """
        (define (next [n : Int]) : Int (+ n 1))
        (define twin : (Int -> Int) next)
        twin(next 2)
        """;
    Fixture fixture = new Fixture("a.grift", program, semantics, Fixture.DEFAULTS);
    assertEquals("Int : 3", fixture.answer(fixture.texts().get(0)).lastLine());
    assertAllAgree(fixture);
  }
}
