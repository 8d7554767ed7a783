package org.tailcast.vm.internal.bytecode;

import java.util.List;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** Writes an instruction for people, with its operands looked up in the module. */
public final class InstructionPrinter {
  private InstructionPrinter() {}

  public static String print(Instruction instruction, BytecodeModule module) {
    StringBuilder text = new StringBuilder(instruction.opcode().mnemonic());
    List<Operand> operands = instruction.opcode().operands();
    for (int position = 0; position < operands.size(); position++) {
      text.append(' ')
          .append(operand(operands.get(position), instruction.operand(position), module));
    }
    return text.toString();
  }

  private static String operand(Operand operand, int index, BytecodeModule module) {
    return switch (operand) {
      case NUMBER -> {
        Constant.Numeric number = module.number(index);
        yield number.representation().box(number.bits()).toString();
      }
      case TEXT -> '"' + module.text(index).replace("\n", "\\n") + '"';
      case DATUM -> module.datum(index);
      case SHAPE -> "{" + String.join(", ", module.labels(index)) + "}";
      case BUILTIN -> Builtin.withCode(index).toString();
      case GLOBAL -> module.globals().get(index).name();
      case FUNCTION -> module.functions().get(index).name();
      case SIGNATURE -> module.signatures().get(index).toString();
      case LAYOUT -> module.layouts().get(index).toString();
      case REPRESENTATION -> Representation.withCode(index).toString();
      case FORWARD, BACKWARD -> "@" + index;
      case CAST, TYPE -> "#" + index;
      case SLOT, FIELD, PLACE, COUNT -> Integer.toString(index);
    };
  }
}
