package org.tailcast.conformance.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.link.Statistics;

/** Set-theoretic casts take bounded space, and the two semantics differ where the manual says. */
class ChainsTest {
  private static Statistics count(Engine engine, Semantics semantics, String program) {
    return engine.count(Engine.compile(Shipped.GCL, semantics, program));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void oddEvenKeepsOneFrameAndAShortChain(Engine engine) throws IOException {
    String program =
        Files.readString(Path.of("../examples/gcl/odd-even.gcl")).replace("10000001", "100001");
    for (Semantics semantics : Shipped.GCL.semantics()) {
      Statistics statistics = count(engine, semantics, program);
      assertEquals(1, statistics.peakDumpDepth());
      assertEquals(100_001, statistics.tailCasts());
      assertTrue(statistics.largestPendingCast() <= 2);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aChainOfFunctionCastsKeepsAtMostTwoOfEachType(Engine engine) {
    String program =
        """
        let rec f = fun n ->
          if n then fun x -> x else f (n - 1) % Int -> ? % ? -> Int % ? % Int -> ? % ? -> Int % ?
        in f 10000 1;;
        """;
    assertEquals(6, count(engine, Semantics.SET, program).largestPendingCast());
    assertEquals(3, count(engine, Semantics.SET_IFL19, program).largestPendingCast());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theManualTellsTheTwoSemanticsApart(Engine engine) throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../docs/research/set-casts.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .toList();
    assertEquals(3, rows.size());
    for (String row : rows) {
      String[] cells = row.substring(2).split(" \\| ");
      assertEquals(code(cells[1]), outcome(engine, Semantics.SET, code(cells[0])));
      assertEquals(code(cells[2]), outcome(engine, Semantics.SET_IFL19, code(cells[0])));
    }
  }

  private static String code(String cell) {
    return cell.replaceAll("^(``?)(.*)\\1$", "$2").replace("\\|", "|").strip();
  }

  private static String outcome(Engine engine, Semantics semantics, String program) {
    Engine.Result result = engine.run(Shipped.GCL, semantics, program);
    return result.failure() instanceof Blame ? "blame" : result.output().strip();
  }

  @Test
  void aMatchOfThousandsOfArmsStaysWithinTheBudget() {
    int count = 5_000;
    StringJoiner cases = new StringJoiner(" | ", "type T = ", "\n");
    StringBuilder arms = new StringBuilder("let next (x : T) : T = match x with\n");
    for (int i = 0; i < count; i++) {
      cases.add("(`c%d * 0..%d)".formatted(i, i + 1));
      arms.append("| (`c%d, n) -> (`c%d, n)\n".formatted(i, Math.min(i + 1, count - 1)));
    }
    String program = cases.toString() + arms + "let main = next (`c4000, 7)";
    assertEquals("(`c4001, 7)\n", Engine.JVM.run(Shipped.TC, Semantics.SET, program).output());
  }
}
