package org.tailcast.conformance.tiers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.runtime.RunLimits;

/** The call stack of a failure has the program's own calls, and none of the library's. */
class LibraryFramesTest {
  private static BytecodeModule compile(String program) {
    return Engine.compile(Shipped.TC, Semantics.SET, program);
  }

  private static List<String> functions(Failure failure) {
    return failure.callStack().stream().map(CallSite::function).toList();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void thoseOnBothSidesOfItAreListed(Engine engine) {
    String program =
        """
        let invert (n : Int) = 1 / n
        let all (numbers : Map(Int, Int)) = Map.map invert numbers
        let main = all (Map.of_list (List.init 3000 (fun n -> (n, n))))
        """;
    assertEquals(
        List.of("invert", "all", "top level"), functions(engine.run(compile(program)).failure()));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aLimitIsReachedAtItsCaller(Engine engine) {
    BytecodeModule module = compile("let all (n : Int) = List.range 0 n let main = all 100_000");
    assertEquals(
        List.of("all", "top level"),
        functions(engine.run(module, RunLimits.NONE.withSteps(500)).failure()));
  }
}
