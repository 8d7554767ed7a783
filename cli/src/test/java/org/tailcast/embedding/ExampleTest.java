package org.tailcast.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The example of the manual, run as its reader would run it. */
class ExampleTest {
  @Test
  void theManualShowsTheExampleAndWhatItPrints() throws Exception {
    Path example = Path.of("../examples/Embedding.java");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                example.toString())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), errors);
    String page = Files.readString(Path.of("../docs/embedding.md"));
    String code = Files.readString(example);
    assertTrue(page.contains("```java\n" + code.substring(code.indexOf("/**")) + "```"));
    assertTrue(page.contains("```text\n" + printed.replace("\r", "") + "```"), printed);
  }
}
