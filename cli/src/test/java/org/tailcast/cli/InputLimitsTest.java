package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.vm.internal.diagnostics.InputLimit;

/** Input that is damaged, huge or deep: refused with exit 3 past a limit, and run within it. */
class InputLimitsTest {
  private static final int DEEP = 10_000;

  @TempDir private Path folder;

  private Result run(String name, byte[] content) throws IOException {
    return tailcast("run", Files.write(folder.resolve(name), content).toString());
  }

  private Result run(String name, String text) throws IOException {
    return run(name, text.replace("\\n", "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static void assertRefused(String words, Result result) {
    assertEquals(3, result.exitCode(), result.err());
    assertTrue(result.err().lines().findFirst().orElseThrow().contains(words), result.err());
  }

  @Test
  void everyTruncationAndEveryChangedBitIsRefused() throws IOException {
    byte[] good =
        Files.readAllBytes(Path.of("../conformance/src/test/bytecode/format-1-set-ifl19.gbc"));
    assertEquals(0, run("a.gbc", good).exitCode());
    for (int length = 0; length < good.length; length++) {
      assertRefused("bytecode", run("a.gbc", Arrays.copyOf(good, length)));
    }
    for (int bit = 0; bit < good.length * Byte.SIZE; bit++) {
      byte[] changed = good.clone();
      changed[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
      assertRefused("bytecode", run("a.gbc", changed));
    }
  }

  /** After the header come the semantics, and then the lists. */
  @ParameterizedTest
  @CsvSource({
    "ffffffff07, the file ends too early",
    "ffffffff0f, an index is too large",
    "01ff, not UTF-8",
    "00 ffffffff07, 10000 source files",
    "00 00 ffffffff07, 4000000 constants",
    "00 00 ffff7f, the file ends too early",
    "00 00 00 ffffffff07, entries in the type pool",
    "00 00 00 01 00 ffffffff07, parts of one type",
    "00 00 00 00 00 00 00 00 01 00 0000 00 00 ffffffff07, locals",
    "00 00 00 00 00 00 00 00 01 00 0000 00 00 00 ffffffff07, instructions in one function"
  })
  void noCountIsTrusted(String body, String words) throws IOException {
    byte[] bytes = HexFormat.of().parseHex("894742430001" + body.replace(" ", "") + "00000000");
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - Integer.BYTES);
    ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, (int) checksum.getValue());
    assertRefused(words, run("a.gbc", bytes));
  }

  @ParameterizedTest
  @CsvSource({"a.tc, SOURCE_BYTES", "a.gasm, FILE_BYTES", "a.gbc, FILE_BYTES"})
  void aFileThatIsTooLargeIsRefused(String name, InputLimit limit) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(limit.maximum() + 1L);
    }
    assertRefused(limit.what(), tailcast("run", folder.resolve(name).toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "a.grift, ''",
    "a.tc, let main =",
    "a.gcl, ''",
    "a.gry, main : Nat main =",
    "a.ldgv, val main =",
    "a.gasm, .semantics lazy-d\\n.type A =",
    "a.gasm, .semantics set\\n.type A =",
    "a.gasm, .semantics ldlc\\n.type A ="
  })
  void aMillionBracketsAreRefused(String name, String start) throws IOException {
    assertRefused("nested more than 50000 deep", run(name, start + "(".repeat(1_000_000)));
  }

  @ParameterizedTest
  @CsvSource({
    "a.grift, '', '(+ 1 ', '', Int : 10000",
    "a.tc, let main =, (1 +, '', 10000",
    "a.gcl, '', (1 +, ;;, 10000",
    "a.gry, main : Nat main =, succ (, ;, 10000",
    "a.ldgv, val main =, (1 +, '', 10000"
  })
  void aDeepExpressionRuns(String name, String start, String level, String end, String output)
      throws IOException {
    assertEquals(
        new Result(0, output + "\n", ""),
        run(name, start + " " + level.repeat(DEEP) + " 0" + ")".repeat(DEEP) + end));
  }

  @Test
  void aLongCycleOfTypesIsRefused() throws IOException {
    String type = "(Rec X (Tuple Int " + "(Vect ".repeat(DEEP) + "X" + ")".repeat(DEEP + 2);
    assertRefused(":1:8: past the limit of 8000000 steps", run("a.grift", "(ann 1 " + type + ")"));
  }

  /** A pool of types, in which each is made of the next; %1$d and %2$d are their numbers. */
  private Result runWithChainOfTypes(String semantics, String link, int length, String last)
      throws IOException {
    StringBuilder text = new StringBuilder(".semantics " + semantics + "\n");
    for (int i = 0; i < length; i++) {
      text.append(".entry T%1$d = ".concat(link).formatted(i, i + 1)).append('\n');
    }
    return run(
        "a.gasm",
        text
            +
"""
.entry T%d = "%s"
.function main () -> ref
  literal 1
  cast T0 => T1 then T1 => T0
  return
"""
                .formatted(length, last));
  }

  @ParameterizedTest
  @CsvSource({
    "lazy-d, \"Vect\" T%2$d, 20000, Dyn",
    "set, \"=A\" T%2$d, 40000, Int",
    "ldlc, \"->\" T%2$d T%2$d, 60, ?"
  })
  void typesThatAreDeepOrShareTheirPartsLoad(String semantics, String link, int length, String last)
      throws IOException {
    Result result = runWithChainOfTypes(semantics, link, length, last);
    assertTrue(result.exitCode() == 0 || result.err().contains("ill-typed bytecode"), result.err());
  }

  @Test
  void aDeepUnionIsRefused() throws IOException {
    assertRefused(
        "to flatten",
        runWithChainOfTypes("set", "\"|\" T%2$d U%1$d\n.entry U%1$d = \"%1$d\"", 1500, "Char"));
  }

  @Test
  void theManualHasTheCurrentLimits() throws IOException {
    String manual = Files.readString(Path.of("../docs/guide/input-limits.md"));
    for (InputLimit limit : InputLimit.values()) {
      String row = String.format(Locale.ROOT, "| %,d | %s", limit.maximum(), limit.what());
      assertTrue(manual.contains(row), row);
    }
  }

  @Test
  void theBytesInTheManualRun() throws IOException {
    String manual = Files.readString(Path.of("../docs/implementers/bytecode.md"));
    int start = manual.indexOf("```text") + "```text".length();
    String digits = manual.substring(start, manual.indexOf("```", start)).replaceAll(";.*|\\s", "");
    assertEquals(new Result(0, "hi", ""), run("a.gbc", HexFormat.of().parseHex(digits)));
  }
}
