package org.tailcast.conformance.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.tailcast.compiler.internal.frontend.service.Languages;

/** What Jazzer calls, by the names of these methods. The {@code fuzz} profile starts it. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  static Target named(String name) {
    return switch (name) {
      case "gbc" -> new BytecodeTarget();
      case "gasm" -> new AssemblyTarget();
      default ->
          new SourceTarget(Objects.requireNonNull(Languages.named(name.replace('_', '-')), name));
    };
  }

  /** Takes the name of a target and the folder of its corpus, which starts with the seeds. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = named(arguments[0]);
    Path corpus = Files.createDirectories(Path.of(arguments[1]));
    List<byte[]> seeds = Files.exists(corpus.resolve("seed-0")) ? List.of() : target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.check(input);
  }
}
