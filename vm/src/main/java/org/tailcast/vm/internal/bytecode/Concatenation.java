package org.tailcast.vm.internal.bytecode;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tailcast.vm.internal.value.Annotated;

/** Puts one module after another. Nothing in the first moves, so its code and values stay valid. */
public final class Concatenation {
  private final BytecodeModule first;

  private Concatenation(BytecodeModule first) {
    this.first = first;
  }

  /** The globals of the two stay apart, whatever their names. */
  public static VerifiedModule of(VerifiedModule first, VerifiedModule second) {
    return first.followedBy(second, of(first.module(), second.module()));
  }

  private static BytecodeModule of(BytecodeModule first, BytecodeModule second) {
    Concatenation after = new Concatenation(first);
    return new BytecodeModule(
        first.semantics(),
        second.sources(),
        join(first.constants(), second.constants(), UnaryOperator.identity()),
        join(first.types(), second.types(), after::type),
        join(first.casts(), second.casts(), after::cast),
        join(first.signatures(), second.signatures(), UnaryOperator.identity()),
        join(first.layouts(), second.layouts(), UnaryOperator.identity()),
        join(first.globals(), second.globals(), UnaryOperator.identity()),
        join(first.functions(), second.functions(), after::function));
  }

  private static <T> List<T> join(List<T> first, List<T> second, UnaryOperator<T> move) {
    return Prefix.join(first, second.stream().map(move).toList());
  }

  private TypeEntry type(TypeEntry type) {
    return new TypeEntry(type.constructor(), type.parts().stream().map(this::typeIndex).toList());
  }

  private int typeIndex(int index) {
    return index == Annotated.NONE ? index : index + first.types().size();
  }

  private CastEntry cast(CastEntry cast) {
    int next = cast.next() == CastEntry.LAST ? cast.next() : cast.next() + first.casts().size();
    return new CastEntry(typeIndex(cast.source()), typeIndex(cast.target()), cast.label(), next);
  }

  private BytecodeFunction function(BytecodeFunction function) {
    return new BytecodeFunction(
        function.name(),
        function.signature(),
        function.captures(),
        function.annotations().stream().map(this::typeIndex).toList(),
        function.locals(),
        function.code().stream().map(this::instruction).toList(),
        function.slotNames());
  }

  private Instruction instruction(Instruction instruction) {
    return new Instruction(
        instruction.opcode(), operand(instruction, 0), operand(instruction, 1), instruction.span());
  }

  private int operand(Instruction instruction, int position) {
    List<Operand> operands = instruction.opcode().operands();
    return position < operands.size()
        ? instruction.operand(position) + offset(operands.get(position))
        : 0;
  }

  private int offset(Operand operand) {
    return switch (operand) {
      case NUMBER, TEXT, DATUM, SHAPE -> first.constants().size();
      case GLOBAL -> first.globals().size();
      case FUNCTION -> first.functions().size();
      case SIGNATURE -> first.signatures().size();
      case LAYOUT -> first.layouts().size();
      case CAST -> first.casts().size();
      case TYPE -> first.types().size();
      case SLOT, FORWARD, BACKWARD, FIELD, PLACE, COUNT, BUILTIN, REPRESENTATION -> 0;
    };
  }
}
