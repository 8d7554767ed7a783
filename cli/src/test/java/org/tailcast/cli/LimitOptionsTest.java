package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the command reports a limit. {@code LimitsTest} has what each one counts. */
class LimitOptionsTest {
  private static final String SPIN =
      "(define (spin [n : Int]) : Int (spin n)) (print-int 7) (spin 0)";
  private static final String RUNAWAY = "(define (down [n : Int]) : Int (+ 1 (down n))) (down 0)";

  @TempDir private Path folder;

  private String file(String program) throws IOException {
    return Files.writeString(folder.resolve("a.grift"), program).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "--max-steps, 100, step limit: the run needs more than 100 steps",
    "--max-depth, 0, depth limit: the recursion is more than 0 calls deep",
    "--timeout, 0.05, time limit: still running after 0.05 s"
  })
  void aLimitIsNamedAndTheOutputKept(String option, String value, String message)
      throws IOException {
    Result result = tailcast("run", file(SPIN), option, value);
    assertEquals(5, result.exitCode());
    assertTrue(result.out().startsWith("7"), result.out());
    assertTrue(result.err().lines().findFirst().orElseThrow().endsWith(message), result.err());
    assertTrue(result.err().endsWith("note: " + option + " sets this limit\n"), result.err());
  }

  @Test
  void limitsThatAreNotReachedChangeNothing() throws IOException {
    assertEquals(
        new Result(0, "Int : 3\n", ""),
        tailcast("run", file("(+ 1 2)"), "--max-steps=9", "--max-depth=9", "--timeout=1e300"));
  }

  @Test
  void theDefaultDepthStopsARecursionBeforeTheHeapIsFull() throws Exception {
    String errors = inSmallHeap(RUNAWAY);
    assertTrue(errors.contains("a.grift:1:37: depth limit"), errors);
  }

  @Test
  void aFullHeapIsALimit() throws Exception {
    String errors = inSmallHeap("(define (grow list) (grow (tuple list list))) (grow 0)");
    assertTrue(errors.contains("a.grift: out of memory: the heap is full"), errors);
  }

  private String inSmallHeap(String program) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                file(program))
            .redirectErrorStream(true)
            .start();
    String errors = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(5, process.waitFor(), errors);
    return errors;
  }
}
