package org.tailcast.conformance.programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.conformance.engine.Engine;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.link.Statistics;

/** The {@code .gbc} file: what a release wrote still runs. */
class BytecodeFileTest {
  /** Each was written by its format from the source that it holds. Never regenerate them. */
  private static final Path FORMAT_1 = Path.of("src/test/bytecode/format-1-lazy-d.gbc");

  private static final Path FORMAT_1_SET = Path.of("src/test/bytecode/format-1-set.gbc");
  private static final Path FORMAT_1_IFL19 = Path.of("src/test/bytecode/format-1-set-ifl19.gbc");

  private static final Path FORMAT_1_GRADY = Path.of("src/test/bytecode/format-1-grady.gbc");
  private static final Path FORMAT_1_LDLC = Path.of("src/test/bytecode/format-1-ldlc.gbc");
  private static final Path FORMAT_1_DUP = Path.of("src/test/bytecode/format-1-dup.gbc");
  private static final Path FORMAT_2 = Path.of("src/test/bytecode/format-2-set.gbc");
  private static final Path FORMAT_2_SYSTEM = Path.of("src/test/bytecode/format-2-system.gbc");
  private static final String FORMAT_1_INPUT = "12 2.5 #tx";

  private final byte[] sample;

  BytecodeFileTest() throws IOException {
    sample = Files.readAllBytes(FORMAT_1);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFileOfFormat1StillRuns(Engine engine) {
    Engine.Result result = engine.run(ModuleReader.read(sample), FORMAT_1_INPUT);
    assertEquals(
        "Bool : #f\nInt : 89\nFloat : 10.000000000\nInt : 5\nInt : 1\nChar : #\\x\n",
        result.output());
    assertEquals("blame \"last\": expected Int, got #t", result.failure().getMessage());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void filesOfFormat1WithSetTheoreticTypesStillRun(Engine engine) throws IOException {
    Engine.Result exact = engine.run(ModuleReader.read(Files.readAllBytes(FORMAT_1_SET)), "line");
    assertEquals("[\"line\", 18446744073709551617, -1.5, 'c', (), true, 2]\n", exact.output());
    assertEquals(
        "blame: expected Tree(Int), got (`leaf, 1.5) (context at fault)",
        exact.failure().getMessage());
    assertEquals(
        "`true\n", engine.run(ModuleReader.read(Files.readAllBytes(FORMAT_1_IFL19))).output());
  }

  @ParameterizedTest
  @CsvSource({
    "lazy-ud, up",
    "eager-d, down",
    "eager-ud, up",
    "tdos-lazy, up",
    "tdos-eager, an ascription"
  })
  void aFileOfFormat1KeepsItsSemantics(String semantics, String label) throws IOException {
    byte[] bytes = Files.readAllBytes(FORMAT_1.resolveSibling("format-1-" + semantics + ".gbc"));
    Failure failure = Engine.INTERPRETER.run(ModuleReader.read(bytes)).failure();
    assertEquals(label, assertInstanceOf(Blame.class, failure).label().text());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void filesOfFormat1WithTypesAsValuesStillRun(Engine engine) throws IOException {
    assertEquals(
        "([1, 2], (3, triv))\n",
        engine.run(ModuleReader.read(Files.readAllBytes(FORMAT_1_GRADY))).output());
    assertEquals(
        "<42, <'F, <2.5, 5>>>\n",
        engine.run(ModuleReader.read(Files.readAllBytes(FORMAT_1_LDLC))).output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFileWithDupStillRuns(Engine engine) throws IOException {
    assertEquals("49", engine.run(ModuleReader.read(Files.readAllBytes(FORMAT_1_DUP))).output());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aFileOfFormat2StillRuns(Engine engine) throws IOException {
    assertEquals(
        "{cells = [|2, ref 2|], size = 2}\n2\n[|2, ref 2|]\n",
        engine.run(ModuleReader.read(Files.readAllBytes(FORMAT_2))).output());
    assertEquals(
        "3\n10\n0\n", engine.run(ModuleReader.read(Files.readAllBytes(FORMAT_2_SYSTEM))).output());
  }

  @Test
  void theSamplesUseEveryOpcode() throws IOException {
    Set<Opcode> missing = EnumSet.allOf(Opcode.class);
    for (Path file :
        List.of(
            FORMAT_1,
            FORMAT_1_SET,
            FORMAT_1_GRADY,
            FORMAT_1_LDLC,
            FORMAT_1_DUP,
            FORMAT_2,
            FORMAT_2_SYSTEM)) {
      for (BytecodeFunction function : ModuleReader.read(Files.readAllBytes(file)).functions()) {
        function.code().forEach(instruction -> missing.remove(instruction.opcode()));
      }
    }
    assertEquals(Set.of(), missing);
  }

  @Test
  void theJvmTierCompilesEveryFunctionOfTheSample() {
    BytecodeModule module = ModuleReader.read(sample);
    Statistics statistics = Engine.JVM.run(module, FORMAT_1_INPUT).statistics();
    // One function is only ever jumped to, inside the method of its tail group.
    assertEquals(module.functions().size() - 1, statistics.compiled());
  }

  @Test
  void theSameSourceGivesTheSameBytes() {
    String source = ModuleReader.read(sample).sources().get(0).text();
    byte[] bytes = ModuleWriter.write(Engine.compile(source));
    assertArrayEquals(bytes, ModuleWriter.write(Engine.compile(source)));
    assertArrayEquals(bytes, ModuleWriter.write(ModuleReader.read(bytes)));
  }
}
