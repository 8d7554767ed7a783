package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program's files, arguments, error output and exit, under each command that runs it. */
class SystemTest {
  private static final String LOG =
      """
      let first = File.append "DIR/log" "x"
      let seen = File.read "DIR/log"
      let main =
        print_error seen;
        print (seen, arguments ());
        exit 7
      """;

  @TempDir private Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), inFolder(text)).toString();
  }

  private String inFolder(String text) {
    return text.replace("DIR", folder.toString().replace('\\', '/'));
  }

  private String reading(String name) throws IOException {
    String program =
        "let main = write (match File.read \"DIR/%s\" with t -> t | exception (`io_error, m) -> m)";
    return tailcast("run", file("read.tc", program.formatted(name))).out();
  }

  @ParameterizedTest
  @CsvSource({"interpreter, a.tc", "jvm, a.tc", "jvm, a.gbc", "interpreter, a.gasm"})
  void aProgramWritesReadsAndExits(String tier, String name) throws IOException {
    String source = file("a.tc", LOG);
    tailcast("compile", source, "-o", folder.resolve("a.gbc").toString());
    file("a.gasm", tailcast("disasm", source).out());
    String program = folder.resolve(name).toString();
    assertEquals(
        new Result(7, "[\"x\", \"--stats\", \"\", \"--\"]\n", "x\n"),
        tailcast("run", program, "--tier", tier, "--", "--stats", "", "--"));
    assertEquals(
        new Result(7, "[\"xx\", \"-h\", \"--\"]\n", "xx\n"),
        tailcast("run", program, "--max-depth", "99", "--", "-h", "--"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void textIsReadAsItWasSaved(String charset, boolean isMarked) throws IOException {
    String text = "caf\u00e9,\u20ac5\r\n";
    Files.writeString(
        folder.resolve("t"), isMarked ? "\ufeff" + text : text, Charset.forName(charset));
    assertEquals(text, reading("t"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\\0", "a\\0bc", "ab\\0\\0", "\\u{1F600}\\r"})
  void whatIsWrittenIsReadBack(String text) throws IOException {
    String program =
        "let t = \"%s\" let main = File.write \"DIR/t\" \"older\"; File.write \"DIR/t\" t; File.read \"DIR/t\" = t";
    assertEquals(
        new Result(0, "true\n", ""), tailcast("run", file("a.tc", program.formatted(text))));
  }

  @Test
  void aFileThatCannotBeReadSaysWhy() throws IOException {
    assertEquals(inFolder("cannot read DIR/none: no such file or folder"), reading("none"));
    assertEquals(inFolder("cannot read DIR/.: is a directory"), reading("."));
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      sparse.setLength(1L << 30);
    }
    assertTrue(reading("huge").contains("huge: it is too large; at most"));
  }

  @Test
  void aForbiddenFileSaysSo() throws IOException {
    Path secret = Path.of(file("secret", "text"));
    assumeTrue(secret.toFile().setReadable(false, false) && !Files.isReadable(secret));
    assertEquals(inFolder("cannot read DIR/secret: permission denied"), reading("secret"));
  }

  @Test
  void readAllTakesWhatIsLeftOfTheInput() throws IOException {
    String program = file("a.tc", "let main = (read_line (), File.read_all (), File.read_all ())");
    assertEquals("(\"a\", \"b\\nc\", \"\")\n", Result.withInput("a\nb\nc", "run", program).out());
  }

  @Test
  void aScriptNeedsNoExtensionAndNoSeparator() throws IOException {
    String script = file("tool", "#!/usr/bin/env tailcast\nlet main = arguments ()");
    Result expected = new Result(0, "[\"--help\", \"a\"]\n", "");
    assertEquals(expected, tailcast(script, "--help", "a"));
    assertEquals(expected, tailcast("run", script, "--help", "a"));
    assertEquals(expected, tailcast("run", "--tier", "jvm", script, "--help", "a"));
    assertEquals(expected, tailcast("run", script, "--tier", "jvm", "--", "--help", "a"));
    assertEquals(expected, tailcast("run", "--", script, "--help", "a"));
    assertEquals(2, tailcast("run", file("a.tc", "let main = 1"), "a").exitCode());
  }

  @Test
  void repeatedRunsLeaveFilesAsTheyWere() throws IOException {
    file("log", "old ");
    String program = file("a.tc", LOG.replace("exit 7", "(() : Unit)"));
    assertTrue(tailcast("compare", program, "--", "w").out().contains("[\"old x\", \"w\"]"));
    assertEquals(0, tailcast("lattice", program, "--", "w").exitCode());
    assertTrue(tailcast("run", program, "--files", "none").err().contains("may not use files"));
    assertEquals("old ", Files.readString(folder.resolve("log")));
  }

  @Test
  void aReplayTouchesNoFile() throws IOException {
    String commands = "continue\ngoto 0\ncontinue\nprint seen\n";
    Result result = Result.withInput(commands, "debug", file("a.tc", LOG), "--", "w");
    assertEquals(7, result.exitCode(), result.out());
    assertEquals("x\n", result.err());
    assertTrue(result.out().contains("[\"x\", \"w\"]\n"), result.out());
    assertTrue(result.out().endsWith("\"x\"\n"), result.out());
    assertEquals("x", Files.readString(folder.resolve("log")));
  }

  @Test
  void theDebuggerStepsOverTheLibrary() throws IOException {
    String program =
        "let f (n : Int) =\n  n - 2\nlet sizes = List.map f [1]\nlet main = List.map (Array.make (-1)) sizes";
    String out = Result.withInput("step\n".repeat(9), "debug", file("a.tc", program)).out();
    assertTrue(out.contains("n - 2") && out.contains("Stopped before"), out);
    assertFalse(out.contains("<List>") || out.contains("<Array>"), out);
  }

  @Test
  void exitEndsTheRepl() {
    String entries =
        inFolder("File.write \"DIR/t\" \"a\"\nwrite (File.read \"DIR/t\"); exit 9\n1\n");
    assertEquals(new Result(9, "a\n", ""), Result.withInput(entries, "repl"));
  }
}
