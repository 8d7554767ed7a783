package org.tailcast.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailcast.compiler.SourceCompiler;
import org.tailcast.vm.Instance;
import org.tailcast.vm.Program;
import org.tailcast.vm.RunOptions;
import org.tailcast.vm.TailcastException;

/** An embedded program has only what its host grants. */
class GrantsTest {
  private static final Program PROGRAM =
      SourceCompiler.defaults()
          .withExports("read", "save", "exists", "leave")
          .compile(
              "a.tc",
              """
              let attempt f = match f () with result -> result | exception (`io_error, why) -> why
              let read path = attempt (fun () -> File.read path)
              let save path = attempt (fun () -> File.write path "new"; "saved")
              let exists path = attempt (fun () -> File.exists path)
              let leave code = print_error (arguments ()); exit code
              """);

  @TempDir private Path folder;

  private static void assertRefused(Instance instance, String path, String reason) {
    assertEquals("cannot read " + path + ": " + reason, instance.call("read", path));
    assertEquals("cannot write " + path + ": " + reason, instance.call("save", path));
    assertEquals("cannot look for " + path + ": " + reason, instance.call("exists", path));
  }

  @Test
  void thereAreNoFilesByDefault() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    assertRefused(
        PROGRAM.run(RunOptions.defaults()), file.toString(), "this program may not use files");
    assertEquals("old", Files.readString(file));
  }

  @Test
  void noNameLeadsOutOfAGrantedFolder() throws IOException {
    Path granted = Files.createDirectories(folder.resolve("granted/inner")).getParent();
    Path outside = Files.writeString(folder.resolve("granted.txt"), "old");
    Files.createSymbolicLink(granted.resolve("link"), outside);
    Files.createSymbolicLink(granted.resolve("up"), folder);
    Files.createSymbolicLink(granted.resolve("dangling"), folder.resolve("absent"));
    Files.createSymbolicLink(granted.resolve("alias"), granted.resolve("inner"));
    Instance instance = PROGRAM.run(RunOptions.defaults().withFolder(granted));
    for (String path :
        List.of(
            "../granted.txt",
            "../absent",
            "inner/../../absent",
            outside.toString(),
            "link",
            "up/absent",
            "dangling")) {
      assertRefused(instance, path, "it is not in the folder that this program may use");
    }
    assertEquals("old", Files.readString(outside));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
    assertEquals(false, instance.call("exists", "inner/file"));
    assertEquals("saved", instance.call("save", "alias/file"));
    assertEquals("new", instance.call("read", "inner/../inner/file"));
    assertEquals("new", Files.readString(granted.resolve("inner/file")));
  }

  @Test
  void exitEndsOnlyTheCall() {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Instance instance =
        PROGRAM.run(RunOptions.defaults().withArguments(List.of("a")).withErrorOutput(errors));
    for (int code : List.of(0, 3)) {
      assertEquals(
          code,
          assertThrows(TailcastException.Exited.class, () -> instance.call("leave", code)).code());
    }
    assertEquals("[\"a\"]\n[\"a\"]\n", errors.toString(StandardCharsets.UTF_8));
  }
}
