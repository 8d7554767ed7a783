package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The memory that a large program takes to compile and run. */
class LargeProgramTest {
  /** A fifth of the program that is to fit in 512 MB, in less than a fifth of that. */
  @Test
  void untypedDefinitionsTakeAFewKilobytesEach(@TempDir Path folder)
      throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder("(define (f0 x) x)\n");
    for (int i = 1; i <= 20_000; i++) {
      text.append("(define (f%d x) (+ (f%d x) 1))\n".formatted(i, i - 1));
    }
    Path program = Files.writeString(folder.resolve("a.grift"), text + "(ann (f20000 1) Int)");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx88m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                program.toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        "Int : 20001",
        new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
    assertEquals(0, run.waitFor());
  }
}
