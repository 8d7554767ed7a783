package org.tailcast.vm.internal.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void writingAgreesWithExactArithmetic() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      // Short fractions give ties, and those just under 1 give carries.
      double digits =
          switch (round % 3) {
            case 0 -> random.nextDouble();
            case 1 -> random.nextInt(4096) / 64.0;
            default -> 1 - Math.scalb(1.0, -random.nextInt(53));
          };
      double value = round % 2 == 0 ? digits : Math.scalb(digits, random.nextInt(150) - 85);
      int decimals = random.nextInt(round % 5 == 0 ? 130 : 8);
      assertEquals(
          new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString(),
          Decimals.fixed(value, decimals));
    }
  }

  @Test
  void readingAgreesWithTheLibrary() {
    Random random = new Random(2);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(20), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), round % 4 == 0 ? "" : ".");
      text.insert(0, List.of("", "-", "+").get(round % 3)).append(round % 7 == 0 ? "e-3" : "");
      assertEquals(Double.parseDouble(text.toString()), Decimals.parse(text), text.toString());
    }
  }
}
