package org.tailcast.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Param;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.runtime.Tier;

class ProgramTest {
  private static final String TINY_INPUT = "5\n";

  /** What Grift, Racket and Lua all print for the tiny input. */
  private static final Map<String, String> ANSWERS =
      Map.of(
          "calls",
          "61535",
          "floats",
          "3954658635",
          "vectors",
          "200517338",
          "closures",
          "1059453479",
          "streams",
          "46061344",
          "sieve",
          "13",
          "odd-even",
          "23348");

  static List<Program> programs() {
    return Program.all();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void everyTypingGivesItsFamilysAnswerInEveryTier(Program program) {
    LoadedProgram loaded = LoadedProgram.of(program);
    for (Tier tier : Tier.values()) {
      assertEquals(ANSWERS.get(program.family()), loaded.answer(tier, TINY_INPUT), tier.name());
    }
  }

  @Test
  void everyFamilyHasItsSizesAndItsVersions() {
    for (String family : ANSWERS.keySet()) {
      Program program = new Program(family, Typing.TYPED);
      assertTrue(Program.all().contains(program.with(Typing.UNTYPED)), family);
      for (Size size : Size.values()) {
        assertTrue(Long.parseLong(program.input(size).strip()) > 0, family);
      }
      for (Implementation implementation : EnumSet.complementOf(EnumSet.of(Implementation.TWIN))) {
        assertFalse(Program.read(implementation.sourceFile(program)).isBlank(), family);
      }
    }
  }

  @Test
  void jmhMeasuresEveryFamily() throws NoSuchFieldException {
    Param measured = ProgramBenchmark.class.getField("program").getAnnotation(Param.class);
    assertEquals(
        Program.all().stream().map(Program::family).collect(Collectors.toSet()),
        Set.of(measured.value()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"calls", "closures", "streams"})
  void twinsGiveTheirFamilysAnswer(String family) {
    String text = Program.read(Implementation.TWIN.sourceFile(new Program(family, Typing.TYPED)));
    LoadedProgram twin =
        new LoadedProgram(
            Verifier.verify(
                Compiler.compile(
                    new SourceFile(family, text), Languages.named("tc"), Semantics.SET)));
    assertEquals(ANSWERS.get(family), twin.answer(Tier.JVM, TINY_INPUT));
  }

  @Test
  void aFolderHasAProgramForEachInput(@TempDir Path folder) throws IOException {
    for (String file :
        List.of("b.in", "b.grift", "a.in", "a.grift", "a-untyped.grift", "c.grift")) {
      Files.writeString(folder.resolve(file), file);
    }
    List<Program> programs = Program.in(folder);
    assertEquals(List.of("a", "a-untyped", "b"), programs.stream().map(Program::name).toList());
    assertEquals("a.in", programs.get(1).input(Size.FULL));
  }
}
