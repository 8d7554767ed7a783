package org.tailcast.conformance.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.conformance.engine.Compiled;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * Runs the tiny programs under {@code src/test/programs} in every engine. In those files:
 *
 * <pre>
 * ;;; starts a program, and names it; its line 1 comes next
 * ;&lt;  is a line of its input
 * ;&gt;  is a line of its output
 * ;!  is how it fails: the kind, LINE:COLUMN, and the message
 * </pre>
 */
class ProgramsTest {
  private static final Path PROGRAMS = Path.of("src/test/programs");

  @TestFactory
  List<DynamicTest> programsDoWhatTheirCommentsSay() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      for (Path file : files.sorted().toList()) {
        for (String chunk : Files.readString(file).split("(?m)^;;; ")) {
          if (!chunk.isEmpty()) {
            String[] parts = chunk.split("\n", 2);
            String name = file.getFileName() + ": " + parts[0];
            Language language = Languages.ofFile(file.toString());
            tests.add(DynamicTest.dynamicTest(name, () -> check(name, language, parts[1])));
          }
        }
      }
    }
    return tests;
  }

  private static void check(String name, Language language, String chunk) {
    String program = chunk.replaceAll("(?m)^;[<>!].*", "");
    String expected = marked(chunk, ";>").stripTrailing() + "\n" + marked(chunk, ";!");
    assertFalse(expected.isBlank(), name + " expects nothing");
    if (language == null) {
      for (Engine engine : Engine.values()) {
        assertEquals(expected, describe(engine.runAssembly(program)), name + " in " + engine);
      }
      return;
    }
    for (Passes passes : Passes.values()) {
      Compiled compiled = Compiled.of(passes, language, language.semantics().get(0), program);
      for (Engine engine : Engine.values()) {
        String actual = describe(compiled.run(engine, marked(chunk, ";<")));
        assertEquals(expected, actual, name + " in " + engine + " with " + passes);
      }
    }
  }

  private static String marked(String program, String mark) {
    return program
        .lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(Math.min(line.length(), mark.length() + 1)) + "\n")
        .collect(Collectors.joining());
  }

  private static String describe(Engine.Result result) {
    return result.output().stripTrailing() + "\n" + describe(result.failure());
  }

  private static String describe(Failure failure) {
    if (failure == null) {
      return "";
    }
    String kind = failure.getClass().getSimpleName();
    Span span = failure.span();
    List<Rejection> others =
        failure instanceof Rejection rejection ? rejection.others() : List.of();
    return kind
        + " "
        + span.line()
        + ":"
        + span.column()
        + " "
        + failure.getMessage()
        + "\n"
        + others.stream().map(ProgramsTest::describe).collect(Collectors.joining());
  }
}
