package org.tailcast.vm.internal.bytecode;

import org.tailcast.vm.internal.diagnostics.Span;

/** An opcode, its operands (0 where it has none), and the source that it was compiled from. */
public record Instruction(Opcode opcode, int first, int second, Span span) {
  public int operand(int position) {
    return position == 0 ? first : second;
  }
}
