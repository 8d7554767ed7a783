package org.tailcast.vm.internal.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.TupleLayouts;

/** A {@code .gbc} file that is damaged is refused. */
class ModuleReaderTest {
  private static final Path FORMAT_1 =
      Path.of("../conformance/src/test/bytecode/format-1-lazy-d.gbc");

  private final byte[] sample;

  ModuleReaderTest() throws IOException {
    sample = Files.readAllBytes(FORMAT_1);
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
    assertEquals(
        "bytecode format 9 is unknown; this Tailcast reads 1 to 2", rejection.getMessage());
  }

  /** With the checksum made right again, so that the damage reaches the verifier. */
  @ParameterizedTest
  @ValueSource(strings = {"lazy-d", "set", "grady", "ldlc"})
  void aChangedByteIsRejectedOrGivesAVerifiedModule(String semantics) throws IOException {
    byte[] good = Files.readAllBytes(FORMAT_1.resolveSibling("format-1-" + semantics + ".gbc"));
    Random random = new Random(1);
    int rejected = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = good.clone();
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
    assertTrue(500 < rejected && rejected < 2900, rejected + " of 3000 were rejected");
  }
}
