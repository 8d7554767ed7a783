package org.tailcast.conformance.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tailcast.conformance.sets.StaticType.INT;
import static org.tailcast.conformance.sets.StaticType.STRING;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.conformance.sets.StaticType;

/** The monitor itself, on lines that were judged by hand. */
class MonitorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[0]; 0",
        "[0, (1, <fun>), (\"a\", -2)]; 0",
        "[0, (1, <fun>), (\"a\", <fun>)]; 1",
        "[0, (1, 2)]; 1",
        "[0, (1.0, <fun>)]; 1",
        "(0, (1, <fun>), `red); 1",
        "(0, ()); 1",
        "[0, {a = ref (1, \"a\"), b = [|<fun>|]}]; 0",
        "[0, {a = [|1|]}]; 1",
        "[0, {b = ref 1}]; 1"
      })
  void aValueOutsideItsTypeIsAViolation(String line, int violations) {
    StaticType type =
        new Recursive(
            Recursive.Form.LIST,
            INT.times(INT.to(INT))
                .or(STRING.times(INT))
                .or(StaticType.RECORD.with("a", Types.REF)));
    Monitor monitor = new Monitor();
    monitor.watch(new Variable("x", type, type, Set.of()));
    assertEquals(violations, monitor.judge(line).violations().size());
  }
}
