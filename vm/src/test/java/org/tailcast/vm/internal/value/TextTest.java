package org.tailcast.vm.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Strings and numerals. The large cases are of sizes at which quadratic work would not end. */
class TextTest {
  private static final String EMOJI = Character.toString(0x1f600);
  private static final int MILLION = 1_000_000;

  private static Object apply(Builtin builtin, Object... operands) {
    return builtin.apply(operands);
  }

  private static String random(Random random, int length, String... letters) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(letters[random.nextInt(letters.length)]);
    }
    return text.toString();
  }

  @Test
  void ropesAgreeWithArraysOfCodePoints() {
    Random random = new Random(1);
    List<Text> ropes = new ArrayList<>();
    List<int[]> models = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      String start =
          random(
              random,
              random.nextInt(i % 2 == 0 ? 8 : 900),
              "a",
              "b",
              i % 3 == 0 ? EMOJI : "\uffee");
      ropes.add(new Text(start));
      models.add(start.codePoints().toArray());
    }
    int deep = 0;
    for (int round = 0; round < 3000; round++) {
      int i = random.nextInt(ropes.size());
      int j = random.nextInt(ropes.size());
      int[] left = models.get(i);
      int[] right = models.get(j);
      assertEquals(
          Integer.signum(Arrays.compare(left, right)),
          Integer.signum(ropes.get(i).compareWith(ropes.get(j))));
      int[] both = Arrays.copyOf(left, left.length + right.length);
      System.arraycopy(right, 0, both, left.length, right.length);
      boolean cuts = both.length > 20_000 || random.nextInt(4) == 0;
      int start = cuts ? random.nextInt(both.length + 1) : 0;
      int end = cuts ? start + random.nextInt(both.length - start + 1) : both.length;
      Text rope = ropes.get(i).followedBy(ropes.get(j)).substring(start, end);
      int[] model = Arrays.copyOfRange(both, start, end);
      assertEquals(model.length, rope.length());
      for (int at = 0; at < model.length; at += 1 + random.nextInt(200)) {
        assertEquals(model[at], rope.codePointAt(at));
      }
      assertEquals(new Text(new String(model, 0, model.length)), rope);
      deep += model.length > 2000 ? 1 : 0;
      ropes.add(rope);
      models.add(model);
    }
    assertTrue(deep > 200, "long strings: " + deep);
  }

  @Test
  void aStringGrowsAtBothEndsWhileItIsRead() {
    Text text = new Text(EMOJI);
    for (int round = 1; round <= 200_000; round++) {
      text = new Text("vwxyz").followedBy(text).followedBy(new Text("abcde"));
      assertEquals(10 * round + 1, text.length());
      assertEquals(0x1f600, text.codePointAt(5 * round));
      assertTrue(Numbers.less(text, new Text("w")));
    }
    assertEquals("vwxyz".repeat(200_000) + EMOJI + "abcde".repeat(200_000), text.toString());
  }

  @Test
  void aStringWithAnEmojiIsScannedAndConsumed() {
    Text text = new Text(EMOJI + "a,".repeat(MILLION / 2));
    for (int i = 1; i <= MILLION; i++) {
      assertEquals(i % 2 == 0 ? ',' : 'a', text.codePointAt(i));
    }
    int fields = 0;
    for (Text rest = text; Strings.index(rest, new Text(",")) instanceof Long comma; fields++) {
      rest = Strings.trim(rest.substring(comma.intValue() + 1, rest.length()));
    }
    assertEquals(MILLION / 2, fields);
  }

  @Test
  void searchingAgreesWithJava() {
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      String text = random(random, 1200, "a", "a", "a", "a", "a", "a", "b", EMOJI);
      int start = text.offsetByCodePoints(0, random.nextInt(1100));
      String part = text.substring(start, text.offsetByCodePoints(start, random.nextInt(70)));
      assertEquals(
          (long) text.codePointCount(0, text.indexOf(part)),
          Strings.index(new Text(text), new Text(part)));
      assertEquals(Atoms.NONE, Strings.index(new Text(text), new Text(part + "c")));
    }
    assertEquals(
        (long) MILLION,
        Strings.index(
            new Text("a".repeat(2 * MILLION) + "b"), new Text("a".repeat(MILLION) + "b")));
  }

  @Test
  void casesAgreeWithJava() {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      String text =
          random(
              random,
              400,
              "\u00df",
              "\u0130",
              "\u03a3",
              "\u0391",
              " ",
              "\ud801\udc28".substring(0, round % 2 * 2));
      assertEquals(text.toUpperCase(Locale.ROOT), Strings.uppercase(text).toString());
      String plain = text.replace("\ud801\udc28", "");
      assertEquals(plain.toLowerCase(Locale.ROOT), Strings.lowercase(plain).toString());
    }
    assertEquals("SS".repeat(MILLION), Strings.uppercase("\u00df".repeat(MILLION)).toString());
    assertEquals("i\u0307".repeat(MILLION), Strings.lowercase("\u0130".repeat(MILLION)).toString());
  }

  @Test
  void longNumeralsAreRead() {
    Random random = new Random(4);
    for (int length = 1; length < 5000; length += 1 + length / 3) {
      String numeral = random(random, 1, "", "-", "+") + random(random, length, "0", "0", "3", "9");
      assertEquals(Numbers.integer(new BigInteger(numeral)), Numbers.parse(numeral));
      assertEquals(new BigInteger(numeral).toString(), Notation.show(Numbers.parse(numeral)));
    }
    assertEquals(
        BigInteger.TEN.pow(MILLION).subtract(BigInteger.ONE),
        apply(Builtin.PARSE_INT, new Text("9".repeat(MILLION))));
  }
}
