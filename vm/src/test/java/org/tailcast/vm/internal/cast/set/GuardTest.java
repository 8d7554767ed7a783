package org.tailcast.vm.internal.cast.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.Data;

/** What untyped code may put into a cell or a polymorphic closure that typed code has held. */
class GuardTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Ref(Int);                 ?;                      none
          Ref(0);                   ?;                      0
          Ref(0..1) | Ref(1..2);    ?;                      none
          Ref(0) | Ref(1);          ?;                      no write
          Ref(0) & Ref(1);          ?;                      none
          Ref;                      ?;                      no write
          Any;                      Ref(Int);               no write
          Ref(?);                   ?;                      none
          ? | Ref(0);               ?;                      0
          ?;                        Ref(0) | Ref(1);        none
          ?;                        Ref(0) | Ref(2);        0 | 2
          Ref(0) | Ref(1);          Ref(0) | Ref(1);        no write
          Empty;                    Ref(Int);               none
          Int -> Int;               ?;                      none
          0 -> Int;                 ?;                      0
          (0 -> Int) & (1 -> Int);  ?;                      none
          (0 -> Int) | (0..1 -> 1); ?;                      0
          Fun;                      ?;                      no call
          Fun;                      Int -> Int;             no call
          """)
  void puttingOneIn(String source, String target, String expected) {
    for (CastSystem system : List.of(SetCasts.exact(List.of()), SetCasts.twoType(List.of()))) {
      Chains chains = new Chains(system);
      boolean isCall = source.contains("->") || source.equals("Fun");
      Object bare = isCall ? chains.closure(null, argument -> argument) : chains.ref(0L);
      Object direct = chains.cast(source, target, "l").apply(bare);
      assertEquals(expected, refusal(chains, direct));
      if (!source.equals("Empty")) {
        String unknown = source.equals(target) ? "" : "? | ";
        Cast cast = chains.cast(unknown + within(source), within(target), "l");
        Object record = cast.apply(chains.record(1L, chains.pair(bare, 1L)));
        assertEquals(expected, refusal(chains, chains.part(chains.part(record, 1), 0)));
      }
    }
  }

  private static String within(String type) {
    return "{y: (" + type + ") * Int, ..}";
  }

  private static String refusal(Chains chains, Object value) {
    try {
      if (Data.isFunction(value)) {
        chains.call(value, 1L);
      } else {
        chains.write(value, 1L);
      }
      return "none";
    } catch (Blame blame) {
      return blame.getMessage().replaceAll(".*expected (.*), got 1.*", "$1");
    }
  }

  @Test
  void eachPairOfAUnionIsGuardedByItsOwnCase() {
    Chains chains = new Chains();
    Cast cast = chains.cast("`a * Ref(0) | `b * Ref(Int) | `c * (2 -> 2) | `d * Fun", "?", "l");
    Outline own = Outline.of("1 -> 1");
    Map<Object, String> expected = new LinkedHashMap<>();
    expected.put(chains.pair("d", chains.closure(own, argument -> argument)), "none");
    expected.put(chains.pair("a", chains.ref(0L)), "0");
    expected.put(chains.pair("b", chains.ref(0L)), "none");
    expected.put(chains.pair("c", chains.closure(null, argument -> argument)), "2");
    expected.forEach(
        (pair, outcome) ->
            assertEquals(outcome, refusal(chains, chains.part(cast.apply(pair), 1))));
  }

  @Test
  void aRefusalSaysWhy() {
    Chains chains = new Chains();
    Object array = chains.cast("Any", "?", "l").apply(ArrayCell.make(1L, 0L));
    assertEquals(0L, ArrayCell.get(array, 0L));
    Blame blame = assertThrows(Blame.class, () -> ArrayCell.set(array, 0L, 1L));
    assertEquals("blame \"l\": expected no write, got 1 (context at fault)", blame.getMessage());
    assertEquals(
        "typed code last held this cell as Any, so no write is known to be safe",
        blame.notes().get(0).message());
  }
}
