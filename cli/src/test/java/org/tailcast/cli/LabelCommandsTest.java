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

/** The examples of the label-dependent calculus, and what its manual page says of the commands. */
class LabelCommandsTest {
  private static final Path PAGE = Path.of("../docs/languages/ldgv.md");

  @TempDir Path folder;

  private String write(String text) throws IOException {
    return Files.writeString(folder.resolve("test.ldgv"), text).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"figures | 42", "vectors | 321", "settings | <8080, 'On>"})
  void examplesRun(String name, String value) {
    assertEquals(
        new Result(0, value + "\n", ""), tailcast("run", "../examples/ldgv/" + name + ".ldgv"));
  }

  @Test
  void theProgramInTheManualRuns() throws IOException {
    String program = Files.readString(PAGE).split("\\R\\R")[2];
    assertEquals(new Result(0, "42\n", ""), tailcast("run", write(program)));
  }

  @Test
  void theManualShowsTheRealBlame() throws IOException {
    Result result = tailcast("run", "../examples/ldgv/settings.ldgv", "--eval", "set 'Port 'On");
    assertEquals(4, result.exitCode());
    String page = Files.readString(PAGE);
    for (String line : result.err().replace("../", "").lines().limit(3).toList()) {
      assertTrue(page.contains(line), line);
    }
  }

  @Test
  void aFileWithoutMainPrintsOnlyWhatIsAskedFor() throws IOException {
    String library = write("val one = 1");
    Result bare = tailcast("run", library);
    assertEquals(0, bare.exitCode());
    assertEquals("", bare.out());
    assertTrue(bare.err().contains("warning: there is no main"), bare.err());
    assertEquals(new Result(0, "2\n", ""), tailcast("run", library, "--eval", "one + 1"));
  }

  @Test
  void aTermIsEvaluatedInsteadOfMainUnlessItUsesThat() throws IOException {
    String file = write("val main = 1 / 0 val later = 2");
    assertEquals(new Result(0, "2\n", ""), tailcast("run", file, "--eval", "later"));
    assertEquals(1, tailcast("run", file, "--eval", "main").exitCode());
  }
}
