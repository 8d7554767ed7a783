package org.tailcast.conformance.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.link.Statistics;

/** The semantics of Grift programs differ where the manual says, and each takes bounded space. */
class SixSemanticsTest {
  private static final List<Semantics> ALL = Shipped.GRIFT.semantics();

  private static final String DEFINITIONS =
      """
      (define (inc [n : Int]) : Int (+ n 1))
      (define (curried [a : Int]) : (Int -> Int) (lambda ([b : Int]) : Int (+ a b)))
      (define (id x) x)
      """;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theManualTellsThemApart(Engine engine) throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../docs/research/casts.md")).stream()
            .filter(line -> line.startsWith("| `(") && line.split("\\|").length == ALL.size() + 2)
            .toList();
    assertEquals(7, rows.size());
    for (String row : rows) {
      List<String> cells = Stream.of(row.split("\\|")).skip(1).map(String::strip).toList();
      String program = DEFINITIONS + cells.get(0).replace("`", "");
      List<String> outcomes =
          ALL.stream()
              .map(semantics -> outcome(engine.run(Shipped.GRIFT, semantics, program).failure()))
              .toList();
      assertEquals(cells.subList(1, cells.size()), outcomes, program);
    }
  }

  private static String outcome(Failure failure) {
    if (!(failure instanceof Blame blame)) {
      return failure == null ? "runs" : failure instanceof Rejection ? "rejected" : "error";
    }
    String sign = blame.fault() == Blame.Fault.CONTEXT ? "-" : "";
    return blame.label().written() ? blame.label().text() + sign : "blame";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (odd? [n : Int]) : Bool (if (= n 0) #f (even? (- n 1))))"
            + "(define (even? n) (if (= n 0) #t (odd? (- n 1)))) (odd? 100000)",
        "(define (f [n : Int]) : (Int -> Dyn) (if (= n 0) id (g (- n 1))))"
            + "(define (g [n : Int]) : (Dyn -> Int) (ann (f n) Dyn)) ((f 100000) 1)",
        "(define (f [n : Int] [k : Dyn]) : (Int -> Int) (if (= n 0) inc (k (- n 1) k)))"
            + "((f 100000 f) 1)",
        "(define (f [n : Int]) : (Tuple Int Dyn) (if (= n 0) (tuple 1 2) (ann (f (- n 1)) Dyn)))"
            + "(f 100000)"
      })
  void longLoopsOfTailCastsKeepAShortFrame(String program) {
    for (Semantics semantics : ALL) {
      for (Engine engine : Engine.values()) {
        Statistics statistics =
            engine.count(Engine.compile(Shipped.GRIFT, semantics, DEFINITIONS + program));
        assertEquals(1, statistics.peakDumpDepth(), semantics + " in " + engine);
        assertTrue(statistics.largestPendingCast() < 100, semantics + " in " + engine);
      }
    }
  }
}
