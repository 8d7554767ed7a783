package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing of the user's is lost, and nothing is left behind. */
class UserFilesTest {
  private static final String DEEP = "let one : Int = 1";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"compile, -o", "lattice, --html", "lattice, --svg"})
  void noOutputReplacesAnImport(String command, String option) throws IOException {
    Path deep = Files.writeString(folder.resolve("deep.tc"), DEEP);
    Files.writeString(folder.resolve("lib.tc"), "import \"deep.tc\"");
    Path main =
        Files.writeString(folder.resolve("main.tc"), "import \"lib.tc\"\nlet main : Int = 2");
    for (Path output :
        List.of(
            deep,
            Files.createLink(folder.resolve("hard"), deep),
            Files.createSymbolicLink(folder.resolve("soft"), deep))) {
      assertEquals(
          new Result(2, "", "tailcast: the output would overwrite " + deep + "\n"),
          Result.tailcast(command, main.toString(), option, output.toString()));
      assertEquals(DEEP, Files.readString(output));
    }
  }

  @Test
  void noKeptVariantReplacesAnImport() throws IOException {
    Path imported = Files.writeString(folder.resolve("variant-0.tc"), DEEP);
    Path main =
        Files.writeString(folder.resolve("main.tc"), "import \"variant-0.tc\"\nlet main : Int = 2");
    assertEquals(
        2, Result.tailcast("lattice", main.toString(), "--keep", folder.toString()).exitCode());
    assertEquals(DEEP, Files.readString(imported));
  }

  @Test
  void aDraftThatASignalHasDiscardedDoesNotComeBack() throws IOException {
    try (Draft draft = new Draft(folder.resolve("a.gbc"))) {
      draft.open().close();
      assertEquals(1, folder.toFile().list().length);
      draft.discard();
      assertThrows(IOException.class, draft::open);
      assertThrows(IOException.class, draft::publish);
      assertEquals(0, folder.toFile().list().length);
    }
  }

  @Test
  void argumentsThatJavaHasSpoiltAreReadAgain() {
    byte[] commandLine = "java\0-jar\0t.jar\0run\0\0é\0".getBytes(StandardCharsets.UTF_8);
    assertArrayEquals(
        new String[] {"run", "", "é"},
        AsciiLocale.recover(new String[] {"run", "", "��"}, commandLine));
    String[] fromFile = {"check", "��"};
    assertArrayEquals(fromFile, AsciiLocale.recover(fromFile, commandLine));
  }
}
