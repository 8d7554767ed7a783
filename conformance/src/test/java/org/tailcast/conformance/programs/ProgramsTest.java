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
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Diagnostic;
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
 * ;?  is a note or a warning; if there is one such line, all must be given
 * ;=  says that the program has no casts
 * ;@  starts a file that the program can import, and names it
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
    String program = chunk.replaceAll("(?m)^;[<>!?=].*", "");
    String expected = marked(chunk, ";>").stripTrailing() + "\n" + marked(chunk, ";!");
    assertFalse(expected.isBlank(), name + " expects nothing");
    if (language == null) {
      for (Engine engine : Engine.values()) {
        assertEquals(expected, describe(engine.runAssembly(program)), name + " in " + engine);
      }
      return;
    }
    for (Passes passes : Passes.values()) {
      Compilation compilation = passes.prepare(language, program);
      Compiled compiled = Compiled.of(compilation, language, language.semantics().get(0));
      if (!marked(chunk, ";=").isEmpty()) {
        assertEquals(List.of(), compiled.module().casts(), name);
      }
      for (Engine engine : Engine.values()) {
        Engine.Result result = compiled.run(engine, marked(chunk, ";<"));
        assertEquals(expected, describe(result), name + " in " + engine + " with " + passes);
        if (!marked(chunk, ";?").isEmpty()) {
          assertEquals(marked(chunk, ";?"), remarks(result.failure(), compilation), name);
        }
      }
    }
  }

  private static String remarks(Failure failure, Compilation compilation) {
    List<Failure> failures = new ArrayList<>(failure == null ? List.of() : List.of(failure));
    failures.addAll(failure instanceof Rejection rejection ? rejection.others() : List.of());
    Stream<String> notes =
        failures.stream().flatMap(each -> each.notes().stream()).map(Diagnostic::written);
    Stream<String> warnings =
        compilation.warnings().stream().map(each -> each.span() + ": warning: " + each.message());
    return Stream.concat(notes, warnings).map(line -> line + "\n").collect(Collectors.joining());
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
