package org.tailcast.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.tailcast.compiler.SourceCompiler;
import org.tailcast.vm.Atom;
import org.tailcast.vm.Handle;
import org.tailcast.vm.HostFunction;
import org.tailcast.vm.Instance;
import org.tailcast.vm.RunOptions;
import org.tailcast.vm.TailcastException.Blame;
import org.tailcast.vm.TailcastException.Raised;
import org.tailcast.vm.Tuple;

/** Records, arrays, refs and exceptions between a {@code .tc} program and its host. */
class CellsAndExceptionsTest {
  private static Instance run(String text, Object host) {
    return SourceCompiler.defaults()
        .withHostValues("host")
        .withExports("f")
        .compile("a.tc", text)
        .run(RunOptions.defaults().withHostValue("host", host));
  }

  @SuppressWarnings("unchecked")
  private static List<Object> list(Object value) {
    return (List<Object>) value;
  }

  private static void assertBlamesTheHost(Executable misuse) {
    assertEquals(Optional.of(Blame.Fault.CONTEXT), assertThrows(Blame.class, misuse).fault());
  }

  @Test
  void recordsAreMapsBothWays() {
    Instance instance = run("let f (r : {x: Int, ..}) = {r with y = r.x + 1}", 0);
    assertEquals(
        Map.of("a", List.of(), "x", 1L, "y", 2L),
        instance.call("f", Map.of("x", 1, "a", List.of())));
    assertBlamesTheHost(() -> instance.call("f", Map.of("y", 1)));
    assertThrows(IllegalArgumentException.class, () -> instance.call("f", Map.of(1, 1)));
  }

  @Test
  void aFunctionInARecordKeepsItsChecks() {
    Map<?, ?> record = (Map<?, ?>) run("let f = {next = fun (n : Int) -> n + 1}", 0).get("f");
    Handle next = (Handle) record.get("next");
    assertEquals(2L, next.call(1));
    assertBlamesTheHost(() -> next.call("one"));
  }

  @Test
  void anArrayIsALiveListThatKeepsItsChecks() {
    Instance instance = run("let a = [|1, 2|]  let f = (a, fun b -> a.(1) := a.(0) + 1; a = b)", 0);
    List<Object> exported = ((Tuple) instance.get("f")).fields();
    List<Object> array = list(exported.get(0));
    assertEquals(1L, array.set(0, 41));
    assertEquals(true, ((Handle) exported.get(1)).call(array));
    assertEquals(List.of(41L, 42L), array);
    assertBlamesTheHost(() -> array.set(0, "text"));
    assertBlamesTheHost(() -> array.set(0, List.of(1)));
    assertThrows(IndexOutOfBoundsException.class, () -> array.get(2));
    assertThrows(UnsupportedOperationException.class, () -> array.add(3));
    assertEquals(List.of(41L, 42L), array);
  }

  @Test
  void aJavaArrayBecomesANewArray() {
    Instance instance = run("let f (a : Array(Float)) = a.(0) := a.(1) * 2.0; a", 0);
    double[] passed = {0.5, 1.5};
    assertEquals(List.of(3.0, 1.5), instance.call("f", (Object) passed));
    assertEquals(0.5, passed[0]);
    assertThrows(Blame.class, () -> instance.call("f", (Object) new String[] {"a", "b"}));
  }

  @Test
  void aRefIsAHandleThatKeepsItsChecks() {
    Instance instance = run("let r = ref 1  let f = (r, fun () -> !r + 1)", 0);
    List<Object> exported = ((Tuple) instance.get("f")).fields();
    Handle ref = (Handle) exported.get(0);
    Handle next = (Handle) exported.get(1);
    assertTrue(ref.isRef());
    ref.set(5);
    assertEquals(6L, next.call());
    assertBlamesTheHost(() -> ref.set("text"));
    assertEquals(5L, ref.get());
    assertThrows(IllegalStateException.class, next::get);
  }

  @Test
  void anUncaughtExceptionHasItsValueAndPosition() {
    Instance instance = run("let f n =\n  if n = 0 then 0 else raise (`bad, {n})", 0);
    Raised raised = assertThrows(Raised.class, () -> instance.call("f", 3));
    assertEquals(Tuple.of(new Atom("bad"), Map.of("n", 3L)), raised.value());
    assertEquals("a.tc:2:24: uncaught exception (`bad, {n = 3})", raised.getMessage());
    assertEquals(0L, instance.call("f", 0));
  }

  @Test
  void aHostFunctionRaisesWhatTheProgramCatches() {
    HostFunction failing =
        new HostFunction(
            1,
            arguments -> {
              throw new Raised(arguments.get(0));
            });
    Instance instance =
        run(
            """
            let once n = match (host n, 0) with | _ -> 0 | exception (m : Int) -> m
            let rec sum n total = if n = 0 then total else sum (n - 1) (total + once n)
            let f x = if x = 0 then sum 3000 0 else once x
            """,
            failing);
    // So many rounds reach compiled code.
    assertEquals(4_501_500L, instance.call("f", 0));
    Raised passed = assertThrows(Raised.class, () -> instance.call("f", "text"));
    assertEquals("text", passed.value());
    assertEquals("a.tc:1:21", passed.position().orElseThrow().toString());
  }

  @Test
  void anExceptionTravelsThroughAHostFunction() {
    HostFunction calling = new HostFunction(1, arguments -> ((Handle) arguments.get(0)).call());
    Instance instance =
        run(
            """
            let r = ref 0
            let f () = match host (fun () -> raise r) with | _ -> false | exception e -> e = r
            """,
            calling);
    assertEquals(true, instance.call("f"));
  }
}
