package org.tailcast.vm.internal.bytecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** What one instruction pops, deepest first, and what it pushes. */
public record Effect(List<Representation> pops, @Nullable Representation push) {
  /** Fills in the opcode's picture. The instruction's operands must be in range. */
  static Effect of(
      Instruction instruction, BytecodeFunction function, BytecodeModule module, StackShape stack) {
    List<Representation> pops = new ArrayList<>();
    List<Representation> pushes = new ArrayList<>(1);
    List<Representation> side = pops;
    int first = instruction.first();
    for (String word : instruction.opcode().pictureWords()) {
      switch (word) {
        case "->" -> side = pushes;
        case "int" -> side.add(Representation.INT);
        case "float" -> side.add(Representation.FLOAT);
        case "ref" -> side.add(Representation.REFERENCE);
        case "any", "top" -> side.add(stack.top());
        case "chosen" -> side.add(chosen(instruction));
        case "number" -> side.add(module.number(first).representation());
        case "slot" -> side.add(function.slot(first));
        case "global" -> side.add(module.globals().get(first).representation());
        case "result" -> side.add(function.signature().result());
        case "arguments" -> side.addAll(module.signatureOf(instruction).parameters());
        case "answer" -> side.add(module.signatureOf(instruction).result());
        case "operands" -> side.addAll(references(Builtin.withCode(first).arity()));
        case "parts" -> side.addAll(references(module.types().get(first).parts().size()));
        case "labelled" -> side.addAll(references(module.labels(first).size()));
        case "items" -> side.addAll(references(first));
        case "captures" -> side.addAll(module.functions().get(first).captured());
        case "fields" -> side.addAll(module.layouts().get(first));
        case "field" -> side.add(module.layouts().get(first).get(instruction.second()));
        default -> throw new IllegalStateException("unknown word in a stack picture: " + word);
      }
    }
    return new Effect(pops, pushes.isEmpty() ? null : pushes.get(0));
  }

  private static List<Representation> references(int count) {
    return Collections.nCopies(count, Representation.REFERENCE);
  }

  private static Representation chosen(Instruction instruction) {
    int position = instruction.opcode().operands().indexOf(Operand.REPRESENTATION);
    return Representation.withCode(instruction.operand(position));
  }
}
