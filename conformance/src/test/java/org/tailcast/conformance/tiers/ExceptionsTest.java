package org.tailcast.conformance.tiers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Shipped;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.runtime.RunLimits;

/** Raising and catching take no space that lasts, and fail alike in every tier. */
class ExceptionsTest {
  private static BytecodeModule compile(String program) {
    return Engine.compile(Shipped.TC, Semantics.SET, program);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aLoopThatCatchesUnderACastDoesNotGrow(Engine engine) {
    String program =
        """
        let thrower : ? = fun n -> raise n
        let rec typed (n : Int) : Int =
          match (thrower n : Int) with
          | m -> m
          | exception 0 -> 0
          | exception _ -> (typed : ?) (n - 1)
        let main = typed COUNT
        """;
    Statistics few = engine.count(compile(program.replace("COUNT", "200")));
    Statistics many = engine.count(compile(program.replace("COUNT", "20000")));
    assertEquals(few.peakDumpDepth(), many.peakDumpDepth());
    assertEquals(few.largestPendingCast(), many.largestPendingCast());
    assertTrue(many.tailCasts() >= 20_000);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anExceptionThatNoHandlerWaitsForHasItsCallStack(Engine engine) {
    String program =
        """
        let rec down (n : Int) : Int = if n = 0 then raise `bottom else 1 + down (n - 1)
        let caught (n : Int) : Int = match down n with | m -> m | exception _ -> 2
        let main = 1 + down (caught 100)
        """;
    Failure failure = engine.run(compile(program)).failure();
    assertEquals("uncaught exception `bottom", failure.getMessage());
    assertEquals(
        List.of("down", "down", "down", "top level"),
        failure.callStack().stream().map(CallSite::function).toList());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aHandlerDoesNotCatchALimit(Engine engine) {
    BytecodeModule module =
        compile(
            """
            let rec down (n : Int) : Int = 1 + down n
            let main = match down 0 with | m -> m | exception _ -> 0
            """);
    assertInstanceOf(
        LimitReached.class, engine.run(module, RunLimits.NONE.withDepth(50)).failure());
  }
}
