package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.lattice.internal.Subject;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** {@code tailcast lattice} as a user calls it. */
class LatticeCommandTest {
  @TempDir private Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void inputIsReadOnlyForAProgramWhoseCodeReads() {
    assertFalse(reads("tc", "# read_line\nlet main : String = \"read_line\""));
    assertTrue(reads("tc", "let ask = read_line\nlet main = ask ()"));
    assertFalse(reads("grift", "(define read-count 1) read-count"));
    assertTrue(reads("grift", "(read-int)"));
  }

  private static boolean reads(String name, String text) {
    Language language = Languages.named(name);
    return new Subject(
            new SourceFile("a", text), language, language.semantics().get(0), ImportedFiles::new)
        .mayReadInput();
  }

  @Test
  void variantsRunInProcessesWithTheInputAndTheImports() throws IOException {
    file("library.tc", "let line = read_line ()");
    String program = file("a.tc", "import \"library.tc\"\nlet main : Any = line");
    Result run = Result.withInput("hello\n", "lattice", program, "--json", "--keep", path("kept"));
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.err().endsWith("lattice: 2 of 2 runs\n"), run.err());
    assertTrue(run.out().contains("hello"), run.out());
    assertTrue(Files.readString(folder.resolve("kept/variant-0.tc")).endsWith("main : ? = line"));

    String part = file("part.json", run.out());
    Result merged =
        tailcast("lattice", "--merge", part, "--html", path("a.html"), "--svg", path("a.svg"));
    assertEquals(0, merged.exitCode(), merged.err());
    assertTrue(merged.out().contains("All give the same answer."), merged.out());
    assertTrue(Files.readString(folder.resolve("a.html")).contains("<svg"));
    assertTrue(Files.readString(folder.resolve("a.svg")).startsWith("<svg"));

    file("part.json", run.out().replaceFirst("\"digest\": \"", "\"digest\": \"0"));
    Result different = tailcast("lattice", "--merge", part);
    assertEquals(1, different.exitCode());
    assertTrue(different.out().contains("DIFFERENT ANSWERS"), different.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "missing.grift | 2 | cannot read",
        "a.gcl | 2 | needs .grift or .tc",
        "untyped.grift | 2 | no type annotation",
        "wrong.grift | 3 | wrong.grift:1:",
        "a.grift a.grift | 2 | one program",
        "a.grift --semantics set | 2 | is not for grift",
        "a.grift --samples 1 | 2 | --samples must",
        "a.grift --repeat 0 | 2 | --repeat must",
        "a.grift --timeout NaN | 2 | --timeout must",
        "a.grift --shard 3/2 | 2 | from 1 to N",
        "a.grift --shard half | 2 | such as 2/8",
        "a.grift --html a.grift | 2 | would overwrite",
        "a.grift --svg missing/a.svg | 2 | cannot write",
        "a.grift --keep a.gcl | 2 | cannot make the folder",
        "--merge a.grift | 2 | not complete JSON",
        "--merge a.grift --seed 2 | 2 | cannot go with --seed"
      })
  void badInputIsRefused(String arguments, int exitCode, String message) throws IOException {
    file("a.grift", "(ann 1 Int)");
    file("a.gcl", "1");
    file("untyped.grift", "(ann 1 Dyn)");
    file("wrong.grift", "(ann #t Int)");
    Result result =
        tailcast(
            Stream.of(("lattice " + arguments).split(" "))
                .map(word -> word.contains(".") ? path(word) : word)
                .toArray(String[]::new));
    assertEquals(exitCode, result.exitCode(), result.err());
    assertTrue(result.err().contains(message), result.err());
    assertEquals("", result.out());
  }
}
