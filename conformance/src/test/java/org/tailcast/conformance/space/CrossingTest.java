package org.tailcast.conformance.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.conformance.engine.Engine;

/** Cells and records carry one cast, however often they cross between typed and untyped code. */
class CrossingTest {
  /** Each round takes three values out and back in. Then each is used, and the last misused. */
  private static final String PROGRAM =
      """
      .semantics set
      .type Counter = {step: Int -> Int, total: Ref(Int)}
      .function main () -> ref
          constant 20000000
          literal 1
          ref
          literal 2
          array 1
          closure step
          literal 3
          ref
          record {step, total}
          tailcall.direct cross
      .function cross (rounds: int, cell: ref, row: ref, counter: ref) -> ref
          load rounds
          jump.unless use
          load rounds
          constant 1
          subtract
          load cell
          cast Ref(Int) => ?
          cast ? => Ref(Int)
          load row
          cast Array(Int) => ?
          cast ? => Array(Int)
          load counter
          cast Counter => ? blame "out"
          cast ? => Counter blame "in"
          tailcall.direct cross
      use:
          load row
          literal 0
          load counter
          record.get "step"
          load cell
          ref.get
          call (ref -> ref)
          array.set
          load row
          builtin show
          print.string
          load counter
          record.get "total"
          literal "a"
          ref.set
          literal ()
          return
      .function step (n: ref) -> ref
          .annotations Int -> Int
          load n
          literal 41
          number.add
          return
      """;

  /** The child, which has a small heap. */
  public static void main(String[] arguments) {
    Engine.Result result = Engine.valueOf(arguments[0]).runAssembly(PROGRAM);
    System.out.print(result.output() + " " + result.failure().getMessage());
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERPRETER", "JVM"})
  void twentyMillionCrossingsFitASmallHeap(Engine engine) throws IOException, InterruptedException {
    assertEquals(
        "[|42|] blame \"in\": expected Int, got \"a\" (context at fault)",
        Child.run(CrossingTest.class, List.of("-Xmx64m"), engine.name()));
  }
}
