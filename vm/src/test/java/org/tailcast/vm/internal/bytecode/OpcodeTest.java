package org.tailcast.vm.internal.bytecode;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.value.Builtin;

class OpcodeTest {
  @Test
  void eachOpcodeHasItsOwnByte() {
    for (Opcode opcode : Opcode.values()) {
      assertSame(opcode, Opcode.withCode(opcode.code()));
    }
  }

  @Test
  void theManualHasTheCurrentTable() throws IOException {
    StringBuilder table = new StringBuilder();
    for (Opcode opcode : Opcode.values()) {
      StringJoiner form = new StringJoiner(" ").add(opcode.mnemonic());
      opcode.operands().forEach(operand -> form.add(operand.name()));
      table.append(
          "| %02x | `%s` | `%s` | %s |\n"
              .formatted(opcode.code(), form, opcode.picture(), opcode.meaning()));
    }
    String manual = Files.readString(Path.of("../docs/implementers/bytecode.md"));
    assertTrue(manual.contains(table), "docs/implementers/bytecode.md should hold:\n" + table);
  }

  @Test
  void theManualHasTheCurrentBuiltins() throws IOException {
    String list =
        Stream.of(Builtin.values())
            .map(builtin -> "`" + builtin + "`")
            .collect(Collectors.joining(", ", "in this list: ", "."));
    assertTrue(
        Files.readString(Path.of("../docs/implementers/bytecode.md"))
            .replace('\n', ' ')
            .contains(list),
        list);
  }
}
