package org.tailcast.assembler.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** Text to bytes and back. The tiny programs in {@code assembly.gasm} cover the notation. */
class AssemblerTest {
  private static final Path SAMPLES = Path.of("../conformance/src/test/bytecode");

  private static byte[] assemble(String text) {
    return ModuleWriter.write(Assembler.assemble(new SourceFile("test.gasm", text)).module());
  }

  private static String list(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    Disassembler.list(
        Admission.admit(ModuleReader.read(bytes)), line -> text.append(line).append('\n'));
    return text.toString();
  }

  private static void assertRoundTrip(byte[] bytes) {
    String listing = list(bytes);
    assertArrayEquals(bytes, assemble(listing), listing);
  }

  /** Each text was listed from the bytes beside it, and between them they use every opcode. */
  @ParameterizedTest
  @ValueSource(strings = {"1-lazy-d", "1-set", "1-grady", "1-ldlc", "2-set"})
  void aReleasedListingKeepsItsBytes(String sample) throws IOException {
    assertArrayEquals(
        Files.readAllBytes(SAMPLES.resolve("format-" + sample + ".gbc")),
        assemble(Files.readString(SAMPLES.resolve("format-" + sample + ".gasm"))));
  }

  @ParameterizedTest
  @EnumSource(Semantics.class)
  void theSampleOfEachSemanticsSurvivesTheRoundTrip(Semantics semantics) throws IOException {
    assertRoundTrip(Files.readAllBytes(SAMPLES.resolve("format-1-" + semantics + ".gbc")));
  }

  @Test
  void soDoesWhatNoCompilerWouldWrite() {
    String text =
        """
        .semantics set
        .format 2
        .constant shape = {"", "a b", c}
        .constant one = 1
        .constant again = 1
        .constant odd = notation "0_1"
        .constant spaced = notation "`a b"
        .constant unused = bits 0x7ff0000000000001
        .layout spare = ()
        .entry A = "(Int)"
        .entry B = "(Int)"
        .entry C = "|" A
        .cast idle = B => C at "1.toy"#2:1:2+1
        .function "\\u{1b}[0m" () -> int
            .local "": ref
            .names "" as "x" 1..1, "" 2..
            literal odd
            store ""
            literal spaced
            cast idle
            drop
            constant again
            return
        .source 1.toy
        .source 1.toy#2
            "\\r\\u{1f600}\\u{202e}"
        """;
    assertRoundTrip(assemble(text));
    assertTrue(list(assemble(text)).chars().noneMatch(each -> each == 0x1b || each == 0x202e));
  }

  @Test
  void aDeclaredTypeHidesTheNameOfACell() {
    String text =
        """
        .semantics set
        .type Array = Int | Ref | {item: Ref(Array), next?: a}
        .function main () -> int
            constant 0
            return
        """;
    String listing = list(assemble(text));
    assertTrue(listing.contains("\"=Array\"") && listing.contains("\"Ref\""), listing);
    assertFalse(listing.contains("\"Array\""), listing);
    assertRoundTrip(assemble(text));
  }

  @ParameterizedTest
  @CsvSource({"retrun, return", "load cuont, count"})
  void aMisspeltNameGetsAHint(String line, String meant) {
    String text = ".semantics lazy-d\n.function main () -> int\n.local count: int\n" + line + "\n";
    String message = assertThrows(Rejection.class, () -> assemble(text)).getMessage();
    assertTrue(message.contains("; did you mean " + meant + "?"), message);
  }
}
