package org.tailcast.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shell scripts stand in for the implementations. */
@DisabledOnOs(OS.WINDOWS)
class ComparisonTest {
  @TempDir Path commands;

  @Test
  void onlyFirstLinesHaveToAgree() throws Exception {
    Row row = compare("echo 1; echo more", "echo 1");
    assertEquals(Set.of(Implementation.TAILCAST, Implementation.LUA), row.seconds().keySet());
  }

  @Test
  void differentAnswersAreNamed() {
    BenchmarkFailure failure =
        assertThrows(BenchmarkFailure.class, () -> compare("echo 1", "echo 2"));
    assertEquals(
        "answers to calls differ: Tailcast printed \"1\", Lua printed \"2\"", failure.getMessage());
  }

  @Test
  void failedProcessIsReportedWithWhatItPrinted() {
    BenchmarkFailure failure =
        assertThrows(BenchmarkFailure.class, () -> compare("echo broken >&2; exit 3", "echo 1"));
    assertTrue(failure.getMessage().endsWith("run calls.grift exited with status 3\nbroken"));
  }

  @Test
  void processThatNeverEndsIsStoppedAndItsFolderRemoved() throws IOException {
    Path folder;
    try (Workspace workspace = new Workspace(Duration.ofMillis(50))) {
      folder = workspace.resolve("");
      assertThrows(BenchmarkFailure.class, () -> workspace.run(List.of("sleep", "600"), ""));
    }
    assertFalse(Files.exists(folder));
  }

  private Row compare(String tailcast, String lua) throws Exception {
    script("lua", lua);
    List<Installation> installations =
        List.of(
            new Installation(Implementation.TAILCAST, script("tailcast", tailcast)),
            Installation.find(Implementation.LUA, commands.toString()).orElseThrow());
    try (Workspace workspace = new Workspace(Duration.ofMinutes(1))) {
      return new Comparison(installations, workspace, Size.SMALL, 2)
          .measure(new Program("calls", Typing.TYPED));
    }
  }

  private Path script(String name, String body) throws IOException {
    Path file = Files.writeString(commands.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return file;
  }
}
