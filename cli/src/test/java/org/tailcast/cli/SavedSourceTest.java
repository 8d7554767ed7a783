package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;
import static org.tailcast.cli.Result.withInput;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is saved or pasted, it means what the clean one does, or says what is wrong. */
class SavedSourceTest {
  /** A program that prints 42, and fails on its last line, after a tab and a letter with accent. */
  enum Sample {
    TC("tc", "# café\nlet main = print (6 * 7)\nlet é =\n\t1 / 0\n", "4:2"),
    GCL("gcl", "(* café *)\n6 * 7;;\nlet é = 1 in\n\té / 0\n", "4:2"),
    GRIFT("grift", "; café\n(* 6 7)\n(let ([é 1])\n\t(%/ é 0))\n", "4:2"),
    GRY("grady", "-- café\nmain : Nat\nmain =\n\tsucc 41;\n", null),
    LDGV("ldgv", "-- café\nval main =\n\t<é = 6 * 7, \"café\">\n", null),
    GASM(
        null,
        "; café\n.semantics set\n.function main () -> int\n\tprint.text \"café 42\"\n"
            + "\tconstant 0\n\treturn\n",
        null);

    final String language;
    final String text;
    final String failsAt;

    Sample(String language, String text, String failsAt) {
      this.language = language;
      this.text = text;
      this.failsAt = failsAt;
    }
  }

  private static final Map<String, Function<String, byte[]>> WAYS =
      Map.of(
          "a byte-order mark", text -> bytes("\ufeff" + text, "UTF-8"),
          "UTF-16LE", text -> bytes("\ufeff" + text.replace("\n", "\r\n"), "UTF-16LE"),
          "UTF-16BE", text -> bytes("\ufeff" + text, "UTF-16BE"),
          "UTF-16 without a mark", text -> bytes(text, "UTF-16LE"),
          "Windows-1252", text -> bytes(text, "windows-1252"),
          "CRLF", text -> bytes(text.replace("\n", "\r\n"), "UTF-8"),
          "CR", text -> bytes(text.replace('\n', '\r'), "UTF-8"),
          "spaces for tabs", text -> bytes(text.replace('\t', ' '), "UTF-8"),
          "no-break spaces", text -> bytes(text.replace('\t', '\u00a0'), "UTF-8"),
          "no final newline", text -> bytes(text.strip(), "UTF-8"));

  @TempDir private Path folder;

  private static byte[] bytes(String text, String charset) {
    return text.getBytes(Charset.forName(charset));
  }

  /** The exit code, the output, and the first line of the errors without the file's name. */
  private static String outcome(Result result, String name) {
    String error = result.err().lines().findFirst().orElse("").replace(name, "");
    return result.exitCode() + " " + result.out() + error;
  }

  private String run(String name, byte[] content) throws IOException {
    String file = Files.write(folder.resolve(name), content).toString();
    return outcome(tailcast("run", file), file);
  }

  @ParameterizedTest
  @EnumSource
  void everyWayOfSavingGivesTheCleanResult(Sample sample) throws IOException {
    String name = "a." + sample.name().toLowerCase(Locale.ROOT);
    String clean = run(name, bytes(sample.text, "UTF-8"));
    assertTrue(clean.contains("42"), clean);
    assertTrue(
        sample.failsAt == null ? clean.startsWith("0 ") : clean.contains(sample.failsAt + ": "),
        clean);
    for (String way : WAYS.keySet()) {
      assertEquals(clean, run(name, WAYS.get(way).apply(sample.text)), way);
    }
    assertEquals(clean, run("B." + sample, bytes(sample.text, "UTF-8")));
    Result piped =
        sample.language == null
            ? withInput(sample.text, "run", "-")
            : withInput(sample.text, "run", "-", "--language", sample.language);
    assertEquals(clean, outcome(piped, "<stdin>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "compare", "disasm", "reduce"})
  void otherCommandsReadStandardInput(String command) {
    Result result = withInput("(ann 1 Bool)", command, "-", "--language", "grift");
    assertEquals(ExitCode.REJECTED, result.exitCode(), result.err());
    assertTrue(result.err().startsWith("<stdin>:1:"), result.err());
  }

  @Test
  void anUnknownLanguageListsTheExtensions() throws IOException {
    String outcome = run("a.txt", bytes("1", "UTF-8"));
    for (Sample sample : Sample.values()) {
      assertTrue(outcome.contains("." + sample.name().toLowerCase(Locale.ROOT)), outcome);
    }
    assertEquals(
        new Result(2, "", "tailcast: cannot tell the language of <stdin>: use --language\n"),
        withInput("1", "run", "-"));
  }

  @Test
  void anImportMayHaveAnUpperCaseExtension() throws IOException {
    Files.writeString(folder.resolve("base.GRY"), "one : Nat\none = 1;");
    assertEquals(
        "0 2\n", run("a.gry", bytes("import base;\nmain : Nat main = succ one;", "UTF-8")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '$',
      textBlock =
          """
          a.tc    ! let main = “hi”                          ! U+201C (LEFT DOUBLE QUOTATION MARK)
          a.tc    ! let main = "hi”                          ! U+201D
          a.tc    ! let main = ‘a’                           ! U+2018
          a.tc    ! let main = 2 − 1                         ! U+2212 (MINUS SIGN); write - instead
          a.tc    ! let first = 1 let main = ﬁrst            ! U+FB01
          a.gcl   ! “hi”                                     ! U+201C
          a.gcl   ! fun x → x                                ! write -> instead
          a.grift ! (ann 1 Dyn “one”)                        ! U+201C
          a.grift ! (ann 1 Dyn “two words”)                  ! U+201C
          a.grift ! (ann 1 Dyn "one”)                        ! U+201D
          a.grift ! (+ 1 –2)                                 ! U+2013
          a.grift ! （+ 1 2）                                ! write ( instead
          a.gry   ! x’ : Nat                                 ! U+2019
          a.ldgv  ! val main = ’T                            ! U+2019
          a.ldgv  ! val main = "hi”                          ! U+201D
          a.gasm  ! .semantics “set”                         ! U+201C
          """)
  void aPastedCharacterIsNamed(String name, String text, String naming) throws IOException {
    Result result = tailcast("run", Files.writeString(folder.resolve(name), text).toString());
    assertEquals(ExitCode.REJECTED, result.exitCode());
    assertTrue(
        result.err().lines().anyMatch(line -> line.startsWith("note: ") && line.contains(naming)),
        result.err());
  }

  @Test
  void quotesInsideAStringAreText() {
    assertEquals(
        new Result(0, "“hi”\n", ""),
        withInput("let main = print \"“hi”\"", "run", "-", "--language", "tc"));
    String error = withInput("let n : Int = \"“hi”\"", "run", "-", "--language", "tc").err();
    assertFalse(error.contains("U+201C"), error);
  }

  @Test
  void theMarkStandsUnderItsText() {
    assertEquals(
        """
        <stdin>:1:20: unbound name 名前
          1 |     let x = ("日本😀e\u0301",    名前)
            |                            ^^^^
        """,
        withInput("\tlet x = (\"日本😀e\u0301\",\t名前)", "run", "-", "--language", "tc").err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          tc    ! let f count = cuont                       ! count
          tc    ! let main = prnt 1                         ! print
          tc    ! let main = ture                           ! true
          tc    ! type Shape = Int let x : Shap = 1         ! Shape
          tc    ! let count = 1 let main = total            !
          tc    ! let x = 1 let main = y                    !
          gcl   ! fun count -> cont                         ! count
          gcl   ! 1 % Itn                                   ! Int
          grift ! (lambda (count) Count)                    ! count
          grift ! (lamda (x) x)                             ! lambda
          grift ! (vector-rf 1 2)                           ! vector-ref
          grift ! (ann 1 int)                               ! Int
          grift ! (begin (let ([count 1]) 1) cont)          ! cond
          grady ! one : Nat one = 1; two : Nat two = oen;   ! one
          grady ! one : Nta one = 1;                        ! Nat
          ldgv  ! val count = 1 val main = coutn            ! count
          ldgv  ! val main : Strng = 1                      ! String
          """)
  void anUnknownNameGetsAHintIfOneIsClose(String language, String text, String meant) {
    Result result = withInput(text, "check", "-", "--language", language);
    assertEquals(ExitCode.REJECTED, result.exitCode());
    String message = result.err().lines().findFirst().orElseThrow();
    assertTrue(
        meant == null ? !message.contains("mean") : message.endsWith("did you mean " + meant + "?"),
        message);
  }
}
