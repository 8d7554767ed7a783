package org.tailcast.machine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.casts.semantics.Semantics;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.machine.Statistics;
import org.tailcast.vm.internal.values.TupleLayouts;

/** The {@code .gbc} file: what a release wrote still runs, and what is damaged is refused. */
class BytecodeFileTest {
  /** Written by format 1 from the source that it holds. Never regenerate it. */
  private static final Path FORMAT_1 = Path.of("src/test/bytecode/format-1.gbc");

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

  @Test
  void theSampleUsesEveryOpcode() {
    Set<Opcode> missing = EnumSet.allOf(Opcode.class);
    for (BytecodeFunction function : ModuleReader.read(sample).functions()) {
      function.code().forEach(instruction -> missing.remove(instruction.opcode()));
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

  @Test
  void everyProperPrefixIsRejected() {
    for (int length = 0; length < sample.length; length++) {
      byte[] prefix = Arrays.copyOf(sample, length);
      assertThrows(Rejection.class, () -> ModuleReader.read(prefix));
    }
  }

  @Test
  void aNewerFormatIsRefusedByItsNumber() {
    sample[5] = 9;
    Rejection rejection = assertThrows(Rejection.class, () -> ModuleReader.read(sample));
    assertEquals("bytecode format 9 is unknown; this Tailcast reads 1", rejection.getMessage());
  }

  /** With the checksum made right again, so that the damage reaches the verifier. */
  @Test
  void aChangedByteIsRejectedOrGivesAVerifiedModule() {
    Random random = new Random(1);
    int rejected = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = sample.clone();
      int end = bytes.length - Integer.BYTES;
      bytes[random.nextInt(end)] = (byte) random.nextInt(random.nextBoolean() ? 4 : 256);
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, end);
      ByteBuffer.wrap(bytes).putInt(end, (int) checksum.getValue());
      try {
        Semantics.open(Verifier.verify(ModuleReader.read(bytes)).module(), new TupleLayouts());
      } catch (Rejection expected) {
        rejected++;
      }
    }
    assertTrue(rejected > 500, "only " + rejected + " were rejected");
  }
}
