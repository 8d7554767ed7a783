package org.tailcast.conformance.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.vm.internal.link.Statistics;

/** Tail calls and casts take bounded space, and other calls are not bounded by the Java stack. */
class SpaceTest {
  private static final String DIRECT =
      """
      (define (odd? [n : Int]) : Bool (if (= n 0) #f (even? (- n 1))))
      (define (even? n) (if (= n 0) #t (odd? (- n 1))))
      (odd? COUNT)
      """;

  private static final String THROUGH_DYN =
      """
      (define (odd? [n : Int] [other : Dyn]) : Bool (if (= n 0) #f (other (- n 1) odd?)))
      (define (even? n other) (if (= n 0) #t (other (- n 1) even?)))
      (odd? COUNT even?)
      """;

  private static final String HIGHER_ORDER =
      """
      (define (f [n : Int]) : (Int -> Dyn) (if (= n 0) (lambda (x) x) (g (- n 1))))
      (define (g [n : Int]) : (Dyn -> Int) (ann (f n) Dyn))
      ((f COUNT) 1)
      """;

  private static String counting(String program, int count) {
    return program.replace("COUNT", Integer.toString(count));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void dumpAndPendingCastDoNotGrowWithTheCount(Engine engine) {
    for (String program : List.of(DIRECT, THROUGH_DYN, HIGHER_ORDER)) {
      Statistics few = engine.count(counting(program, 200));
      Statistics many = engine.count(counting(program, 200_000));
      assertEquals(1, many.peakDumpDepth());
      assertEquals(few.largestPendingCast(), many.largestPendingCast());
      assertTrue(many.tailCalls() + many.tailCasts() >= 200_000);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aRecastClosureCarriesOneCast(Engine engine) {
    String program =
        """
        ((repeat (i 0 COUNT) (f (lambda ([n : Int]) (+ n 1)))
           (ann (ann f (Dyn -> Dyn)) Dyn))
         41)
        """;
    assertEquals("Int : 42\n", engine.run(counting(program, 100_000), "").output());
    // Each round applies one cast instruction, and the call at the end at most two more casts.
    assertTrue(engine.count(counting(program, 100_000)).castsApplied() <= 100_002);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void recursionGoesDeeperThanTheJavaStackBudget(Engine engine) {
    String program =
        """
        (define (sum [n : Int]) : Int (if (= n 0) 0 (+ n (sum (- n 1)))))
        (sum 1000000)
        """;
    assertEquals("Int : 500000500000\n", engine.run(program, "").output());
    assertEquals(1_000_001, engine.count(program).peakDumpDepth());
  }
}
