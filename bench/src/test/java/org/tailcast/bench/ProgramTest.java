package org.tailcast.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Param;
import org.tailcast.vm.internal.machine.Tier;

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
          "256673913",
          "streams",
          "44093200",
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
      Program program = Program.named(family).orElseThrow();
      assertTrue(Program.all().contains(program.with(Typing.UNTYPED)), family);
      for (Size size : Size.values()) {
        assertTrue(Long.parseLong(program.input(size).strip()) > 0, family);
      }
      for (Implementation implementation : Implementation.values()) {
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
}
