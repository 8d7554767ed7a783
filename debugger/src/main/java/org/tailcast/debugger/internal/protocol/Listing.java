package org.tailcast.debugger.internal.protocol;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.engine.Address;
import org.tailcast.debugger.internal.values.Printer;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.InstructionPrinter;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.link.Operation;

/**
 * The code of a module as one row of instructions, whose positions are the protocol's addresses.
 */
final class Listing {
  private final BytecodeModule module;

  /** By function, and then the end. */
  private final long[] starts;

  Listing(BytecodeModule module) {
    this.module = module;
    starts = new long[module.functions().size() + 1];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + module.functions().get(i - 1).code().size();
    }
  }

  long position(Operation operation) {
    return starts[operation.routine().index()] + operation.index();
  }

  /** Null outside the code. */
  @Nullable Address at(long position) {
    if (position < 0 || position >= starts[starts.length - 1]) {
      return null;
    }
    int found = Arrays.binarySearch(starts, position);
    int function = found >= 0 ? found : -found - 2;
    return new Address(function, (int) (position - starts[function]));
  }

  static String reference(long position) {
    return (position < 0 ? "-0x" : "0x") + Long.toHexString(Math.abs(position));
  }

  static String name(Operation operation) {
    return operation.routine().function().name() + "@" + operation.index();
  }

  /** The instruction, with the name of its slot or the cast that it stands for. */
  String text(Operation operation) {
    String cast = cast(operation);
    return plain(operation) + (cast == null ? "" : " ⟨" + cast + "⟩");
  }

  String plain(Operation operation) {
    Instruction instruction = operation.instruction();
    String text = Printer.shortened(InstructionPrinter.print(instruction, module));
    if (operation.opcode().operands().contains(Operand.SLOT)) {
      for (SlotName name : operation.routine().function().slotNames()) {
        if (name.slot() == instruction.first()) {
          return text + " (" + name.name() + ")";
        }
      }
    }
    return text;
  }

  static @Nullable String cast(Operation operation) {
    boolean hasCast =
        operation.opcode().operands().contains(Operand.CAST)
            && operation.opcode() != Opcode.CAST_MAKE;
    return hasCast ? Printer.shortened(operation.cast()) : null;
  }
}
