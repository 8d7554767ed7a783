package org.tailcast.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of the manual, run as its reader would run it. */
class ExampleTest {
  /** Returns what a Java source file prints. */
  private static String launch(Path source) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), errors);
    return printed;
  }

  @Test
  void theModuleThatTheManualBuildsGivesItsAnswer(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/guide/embedding.md"));
    int start = page.indexOf("ProgramBuilder builder =");
    String statements =
        page.substring(start, page.indexOf("```", start))
            .replaceFirst("(?m)^(builder.build.*); // 42L", "System.out.print($1);");
    String source =
        "import org.tailcast.vm.*; class Built { public static void main(String[] words) {"
            + statements
            + "}}";
    assertEquals("42", launch(Files.writeString(folder.resolve("Built.java"), source)));
  }

  @Test
  void theManualShowsTheExampleAndWhatItPrints() throws Exception {
    Path example = Path.of("../examples/java/Embedding.java");
    String printed = launch(example);
    String page = Files.readString(Path.of("../docs/guide/embedding.md"));
    String code = Files.readString(example);
    assertTrue(page.contains("```java\n" + code.substring(code.indexOf("/**")) + "```"));
    assertTrue(page.contains("```text\n" + printed.replace("\r", "") + "```"), printed);
  }
}
