package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Grady examples, imports, and what the manual page says of the commands. */
class GradyCommandsTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".gry"), text).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "streams, '[1, 3, 6, 10, 15, 21, 28, 36, 45, 55]'",
    "retracts, '([1, 2, 3, 4, 5], [5, 4, 3, 2, 1])'",
    "late-blame, 7"
  })
  void examplesRunAsTheyAreAndAsCore(String name, String value) throws IOException {
    String example = "../examples/grady/" + name + ".gry";
    Result expected = new Result(0, value + "\n", "");
    assertEquals(expected, tailcast("run", example));
    String core = write("Core", tailcast("check", "--core", example).out());
    assertEquals(expected, tailcast("run", "--language", "grady-core", core));
  }

  @Test
  void theManualShowsTheRealBlame() throws IOException {
    Result result =
        tailcast("run", "../examples/grady/late-blame.gry", "--eval", "untyped 1 7 triv");
    assertEquals(4, result.exitCode());
    String page = Files.readString(Path.of("../docs/languages/grady.md"));
    for (String line : result.err().replace("../", "").lines().limit(3).toList()) {
      assertTrue(page.contains(line), line);
    }
  }

  @Test
  void aFileThatIsImportedTwiceIsLoadedOnce() throws IOException {
    write("Base", "\uFEFFone : Nat\r\none = 1; -- as Windows saves it\r\n");
    write("Left", "import Base; two : Nat two = succ one;");
    String main = write("Main", "import Left; import Base; main : ? main = (one, two);");
    assertEquals(new Result(0, "(1, 2)\n", ""), tailcast("run", main));
  }

  @Test
  void aCycleOfImportsIsRejected() throws IOException {
    write("Second", "import First;");
    Result result = tailcast("run", write("First", "import Second;"));
    assertEquals(3, result.exitCode());
    assertTrue(result.err().contains("Second.gry:1:8: importing First here"), result.err());
  }

  @Test
  void anImportCanMakeTheProgramCore() throws IOException {
    write("Open", "open : ? open = split<(?, ?)>;");
    Result result = tailcast("run", write("Main", "import Open; main : ? main = open (1, 2);"));
    assertEquals(3, result.exitCode());
    assertTrue(result.err().contains("Core inserts no casts"), result.err());
  }

  @Test
  void aFileWithoutMainPrintsOnlyWhatIsAskedFor() throws IOException {
    String library = write("Library", "one : Nat one = 1;");
    Result bare = tailcast("run", library);
    assertEquals(0, bare.exitCode());
    assertEquals("", bare.out());
    assertTrue(bare.err().contains("warning: there is no main"), bare.err());
    assertEquals(new Result(0, "2\n", ""), tailcast("run", library, "--eval", "succ one"));
  }
}
