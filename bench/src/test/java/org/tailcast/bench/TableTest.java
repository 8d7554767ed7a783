package org.tailcast.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tailcast.bench.Implementation.GRIFT;
import static org.tailcast.bench.Implementation.LUA;
import static org.tailcast.bench.Implementation.RACKET;
import static org.tailcast.bench.Implementation.TAILCAST;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void medianIsTheMiddleValueOrTheMeanOfTheMiddleTwo() {
    assertEquals(7.0, Statistics.median(List.of(7.0)));
    assertEquals(2.0, Statistics.median(List.of(90.0, 1.0, 2.0)));
    assertEquals(2.5, Statistics.median(List.of(3.0, 90.0, 1.0, 2.0)));
  }

  @Test
  void ratioIsToTheFasterOfGriftAndRacketAndIgnoresLua() {
    Row griftFaster = new Row("calls", Map.of(TAILCAST, 3.0, GRIFT, 2.0, RACKET, 6.0, LUA, 1.0));
    Row racketFaster = new Row("sieve", Map.of(TAILCAST, 3.0, GRIFT, 12.0, RACKET, 6.0));
    assertEquals(Optional.of(1.5), griftFaster.ratio());
    assertEquals(Optional.of(0.5), racketFaster.ratio());
  }

  @Test
  void theInterpreterIsHeldAgainstLua() {
    Row row = new Row("calls", Map.of(Implementation.INTERPRETER, 3.0, LUA, 2.0));
    assertEquals(Optional.of(1.5), row.ratio());
  }

  @Test
  void tableEndsWithTheGeometricMean() {
    Table table = new Table(List.of(TAILCAST, RACKET));
    Row calls = new Row("calls", Map.of(TAILCAST, 1.0, RACKET, 2.0));
    Row sieve = new Row("sieve", Map.of(TAILCAST, 12.0, RACKET, 1.5));
    assertEquals(
        List.of(
            "program             Tailcast    Racket   ratio",
            "calls                  1.000     2.000    0.50",
            "sieve                 12.000     1.500    8.00",
            "geometric mean                            2.00"),
        List.of(
            table.heading(),
            table.row(calls),
            table.row(sieve),
            table.summary(List.of(calls, sieve)).orElseThrow()));
  }

  @Test
  void withoutGriftOrRacketThereIsNoRatio() {
    Table table = new Table(List.of(TAILCAST, LUA));
    Row calls = new Row("calls", Map.of(TAILCAST, 1.0, LUA, 2.0));
    assertEquals("calls                  1.000     2.000       -", table.row(calls));
    assertEquals(Optional.empty(), table.summary(List.of(calls)));
  }
}
