package org.tailcast.vm.internal.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** Each rule of the verifier, on the smallest function that breaks it. */
class VerifierTest {
  private static final SourceFile SOURCE = new SourceFile("test", "");

  /** Instructions are separated by commas. Constant 0 is an int, 1 a float; slot 0 is an int. */
  private static BytecodeModule module(String listing) {
    List<Instruction> code = new ArrayList<>();
    for (String line : listing.split(", ")) {
      String[] words = line.split(" ");
      int operand = words.length > 1 ? Integer.parseInt(words[1]) : 0;
      Opcode opcode = Opcode.valueOf(words[0].toUpperCase(Locale.ROOT));
      code.add(new Instruction(opcode, operand, 0, new Span(SOURCE, 0, 0)));
    }
    Signature signature = new Signature(List.of(), Representation.INT);
    return new BytecodeModule(
        "lazy-d",
        List.of(SOURCE),
        List.of(
            new Constant.Numeric(Representation.INT, 0),
            new Constant.Numeric(Representation.FLOAT, 0)),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(
            new BytecodeFunction(
                "main", signature, 0, List.of(), List.of(Representation.INT), code, List.of())));
  }

  @Test
  void findsTheStackBeforeEachInstruction() {
    VerifiedModule verified = Verifier.verify(module("constant 0, constant 1, drop, return"));
    assertEquals(2, verified.stack(0, 2).depth());
    assertEquals(Representation.FLOAT, verified.stack(0, 2).top());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constant 2, return | bad number operand 2
          print_text 0, constant 0, return | bad text operand 0
          jump 0 | bad forward operand 0
          loop 1, return | bad backward operand 1
          return | too few values
          constant 1, return | expected int on the stack, found float
          constant 0 | runs off its end
          dup, return | too few values
          jump 2, jump 2, loop 1 | no path reaches the loop's head
          load 0, return | may not have been assigned
          constant 0, jump_if 4, constant 0, store 0, load 0, return | may not have been assigned
          constant 0, jump_if 3, constant 0, return | different operand stacks
          constant 0, loop 1 | a loop needs an empty stack
          constant 0, constant 0, return | leaves values on the stack
          """)
  void rejects(String listing, String reason) {
    Rejection rejection = assertThrows(Rejection.class, () -> Verifier.verify(module(listing)));
    assertTrue(rejection.getMessage().contains(reason), rejection.getMessage());
  }
}
