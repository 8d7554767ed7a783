package org.tailcast.vm.internal.type.set.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.Trial;

/** How the notation groups, and how it refuses a text. */
class TypeParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0 -> 1 -> 2;       0 -> (1 -> 2)
          0 | 1 -> 2 | 3;    (0 | 1) -> (2 | 3)
          0 | 1 & 2;         0 | (1 & 2)
          0 \\ 1 & 2;        (0 \\ 1) & 2
          0 & 1 * 2;         0 & (1 * 2)
          0 * 1 * 2;         0 * (1 * 2)
          ~0 * 1;            (~0) * 1
          0..* * *..-1;      (0..*) * (*..-1)
          [] * ();           `nil * Unit
          """)
  void grouping(String bare, String parenthesised) {
    Trial trial = new Trial();
    assertSame(trial.read(parenthesised), trial.read(bare));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Int |;                          6;   expected a type
          (Int;                           5;   found the end
          Int Bool;                       5;   expected the end
          (Int, Int);                     5;   (A * B)
          Int | Colour;                   7;   unknown type
          Int | List;                     7;   takes 1 type argument
          1..`a;                          4;   an integer or *
          0 | "open;                      5;   not closed
          0 | @;                          5;   unexpected character
          rec x . Int;                    5;   capitalised
          (rec X . 0 * X) | X;            19;  unknown type
          rec X . X;                      1;   holds itself
          0 * (rec X . Int | ~X);         6;   holds itself
          rec X . rec Y . X | Y * Y;      1;   holds itself
          """)
  void faultsHaveAPosition(String text, int column, String words) {
    Rejection fault = assertThrows(Rejection.class, () -> new Trial().read(text));
    assertTrue(fault.getMessage().contains(words), fault.getMessage());
    assertEquals(column, fault.span().column());
  }

  @Test
  void aDamagedTextIsReadOrRefused() {
    Trial.repeat(
        (trial, samples) -> {
          String text = samples.gradualType().toString();
          for (int cut = 0; cut < text.length(); cut += 5) {
            readOrRefuse(trial, text.substring(0, cut));
            readOrRefuse(trial, text.substring(0, cut) + text.substring(cut + 1));
          }
        });
  }

  private static void readOrRefuse(Trial trial, String text) {
    try {
      trial.sets().isEmpty(trial.types().erased(trial.read(text)));
    } catch (Rejection fault) {
      assertNotNull(fault.span(), text);
    }
  }

  @Test
  void deepTypesAreDecidedAndDeeperOnesRefused() {
    Trial trial = new Trial();
    assertTrue(
        LargeStack.call(
            () -> trial.isSubtype("0 * ".repeat(5_000) + "`nil", "rec X . `nil | Int * X")));
    String tooDeep = "(".repeat(InputLimit.NESTING.maximum() + 1);
    Rejection fault =
        assertThrows(Rejection.class, () -> LargeStack.call(() -> trial.read(tooDeep)));
    assertTrue(fault.getMessage().contains("nested"), fault.getMessage());
  }
}
