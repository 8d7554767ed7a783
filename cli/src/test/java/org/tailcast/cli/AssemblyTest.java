package org.tailcast.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.cli.Result.tailcast;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.compiler.internal.frontend.service.Languages;

/** {@code asm} and {@code disasm}. */
class AssemblyTest {
  private static final String EXAMPLE = "../examples/assembly/odd-even.gasm";

  @TempDir private Path folder;

  private byte[] assemble(Path text) throws IOException {
    Path output = folder.resolve("assembled.gbc");
    assertEquals(new Result(0, "", ""), tailcast("asm", text.toString(), "-o", output.toString()));
    return Files.readAllBytes(output);
  }

  private void assertRoundTrip(Path bytecode) throws IOException {
    Result listing = tailcast("disasm", bytecode.toString());
    assertEquals(0, listing.exitCode(), listing.err());
    assertArrayEquals(
        Files.readAllBytes(bytecode),
        assemble(Files.writeString(folder.resolve("listing.gasm"), listing.out())),
        listing.out());
  }

  @Test
  void everyExampleSurvivesTheRoundTrip() throws IOException {
    Path compiled = folder.resolve("compiled.gbc");
    try (Stream<Path> examples = Files.walk(Path.of("../examples"))) {
      for (Path example :
          examples
              .filter(
                  file ->
                      file.toString().endsWith(".gasm")
                          || Languages.ofFile(file.toString()) != null)
              .toList()) {
        assertEquals(
            0,
            tailcast("compile", example.toString(), "-o", compiled.toString()).exitCode(),
            example.toString());
        assertRoundTrip(compiled);
      }
    }
  }

  @Test
  void aListingShowsTheSourceLines() throws IOException {
    Path source = Files.writeString(folder.resolve("a.grift"), "\n(ann (read-int) Dyn \"up\")\n");
    String listing = tailcast("disasm", source.toString()).out();
    assertTrue(listing.contains("  ; 2 | (ann (read-int) Dyn \"up\")\n    read.int "), listing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpreter", "jvm"})
  void theExampleRunsInOneFrame(String tier) {
    Result result = tailcast("run", EXAMPLE, "--tier", tier, "--stats");
    assertEquals("odd\n", result.out());
    assertTrue(
        result.err().lines().anyMatch(row -> row.matches("peak dump depth +1")), result.err());
  }

  @Test
  void aFileIsReadAsEditorsSaveIt() throws IOException {
    String text =
        "\ufeff" + Files.readString(Path.of(EXAMPLE)).replace("    ", "\t").replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("ODD.GASM"), text, StandardCharsets.UTF_16LE);
    assertEquals(new Result(0, "odd\n", ""), tailcast("run", file.toString()));
  }

  @Test
  void aFailureLeavesTheOutputWhole() throws IOException {
    Path output = Files.writeString(folder.resolve("kept.gbc"), "old");
    Path text = Files.writeString(folder.resolve("bad.txt"), ".semantics set\n  oops\n");
    Result result = tailcast("asm", text.toString(), "-o", output.toString());
    assertEquals(3, result.exitCode());
    assertTrue(result.err().startsWith(text + ":2:3: "), result.err());
    assertEquals("old", Files.readString(output));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsPermissions() throws IOException {
    Path output = Files.writeString(folder.resolve("assembled.gbc"), "old");
    Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-------"));
    assemble(Path.of(EXAMPLE));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(output)));
  }

  @Test
  void theProgramsOfTheManualRun() throws IOException {
    Matcher block =
        Pattern.compile(
                "(?ms)^```gasm\n(.*?)^```\n.*?^```console\n\\$ tailcast run (\\S+)\n(.*?)^```$")
            .matcher(Files.readString(Path.of("../docs/implementers/assembly.md")));
    int programs = 0;
    for (; block.find(); programs++) {
      Result result =
          tailcast(
              "run", Files.writeString(folder.resolve(block.group(2)), block.group(1)).toString());
      assertEquals(
          block.group(3), (result.out() + result.err()).replace(folder + File.separator, ""));
    }
    assertEquals(2, programs);
  }
}
