package org.tailcast.conformance.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.Program;
import org.tailcast.vm.RunOptions;
import org.tailcast.vm.TailcastException;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.LargeStack;

/** Runs that fill a small heap, one after another in a host that must outlive them. */
class FullHeapTest {
  private static final String HEAP = "-Xmx48m";

  /** Each round of it leaves so much garbage that every collection frees something. */
  private static final String GROW =
      """
      let rec litter (n : Int) (l : List(Int)) : List(Int) = if n = 0 then l else litter (n - 1) (n :: l)
      let rec grow (n : Int) (l : List(Int)) : List(Int) =
        if n = 0 then l else grow (n - 1) (match litter 3 [] with (x, _) -> x :: l | _ -> l)
      """;

  private static final List<String> PROGRAMS =
      List.of(
          GROW + "let main = grow (-1) []",
          "let rec f (n : Int) : Int = 1 + f (n + 1)  let main = f 0",
          "let rec f (s : String) : Int = f (s ^ \"abcdefghijklmnopqrstuvwxyz\")  let main = f \"\"",
          "let rec f (s : String) : Int = f (s ^ s)  let main = f \"a\"",
          "let rec f (n : Int) : Int = f (n * n)  let main = f 2",
          // This one keeps some three quarters of the heap, and fits.
          GROW + "let kept = grow 1400000 []  let main = (grow 9 [] = kept)");

  /** The child: it says how each program ends, and whether any run has been left behind. */
  public static void main(String[] arguments) {
    RunOptions options = RunOptions.defaults().withEngine(RunOptions.Engine.valueOf(arguments[0]));
    for (String source : PROGRAMS) {
      try {
        Program.load(ModuleWriter.write(Passes.NONE.compile(Shipped.TC, Semantics.SET, source)))
            .run(options);
        System.out.print("fits ");
      } catch (TailcastException.Limit limit) {
        System.out.print("stops ");
      }
    }
    System.out.print(
        Thread.getAllStackTraces().keySet().stream()
            .filter(LargeStack.Worker.class::isInstance)
            .count());
  }

  @ParameterizedTest
  @CsvSource({"Serial, JVM", "G1, INTERPRETER"})
  void whatFillsTheHeapStopsAndWhatFitsDoesNot(String collector, String engine)
      throws IOException, InterruptedException {
    List<String> options = List.of(HEAP, "-XX:+Use" + collector + "GC");
    assertEquals(
        "stops stops stops stops stops fits 0", Child.run(FullHeapTest.class, options, engine));
  }
}
