package org.tailcast.debugger.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.link.Operation;

/** Where the lines of the source start in the code. */
public final class Lines {
  private final BytecodeModule module;
  private final @Nullable BitSet[] starts;

  Lines(BytecodeModule module) {
    this.module = module;
    starts = new BitSet[module.functions().size()];
  }

  /** The compiler's own code has an empty span at the start of the file. */
  private static boolean isWritten(Span span) {
    return span.end() > 0;
  }

  /** The source of an instruction, or else of the nearest one that has any. */
  public static Span spanOf(BytecodeFunction function, int index) {
    List<Instruction> code = function.code();
    for (int away = 0; away < code.size(); away++) {
      if (index >= away && isWritten(code.get(index - away).span())) {
        return code.get(index - away).span();
      }
      if (index + away < code.size() && isWritten(code.get(index + away).span())) {
        return code.get(index + away).span();
      }
    }
    return code.get(index).span();
  }

  boolean startsLine(Operation operation) {
    return of(operation.routine().index()).get(operation.index());
  }

  /** The starts of the first line, from this one on, that has code. */
  List<Address> startsFrom(SourceFile file, int line) {
    List<Address> found = new ArrayList<>();
    int nearest = Integer.MAX_VALUE;
    for (int function = 0; function < starts.length; function++) {
      List<Instruction> code = module.functions().get(function).code();
      for (int index : of(function).stream().toArray()) {
        Span span = code.get(index).span();
        if (span.file() == file && line <= span.line() && span.line() <= nearest) {
          if (span.line() < nearest) {
            found.clear();
          }
          nearest = span.line();
          found.add(new Address(function, index));
        }
      }
    }
    return found;
  }

  private BitSet of(int function) {
    BitSet known = starts[function];
    if (known == null) {
      known = findStarts(module.functions().get(function).code());
      starts[function] = known;
    }
    return known;
  }

  /**
   * An instruction starts its line if some path reaches it without passing that line, from the
   * start of the function or of a loop. So a line starts once in each call and in each round.
   */
  private static BitSet findStarts(List<Instruction> code) {
    Map<Integer, BitSet> passedAtTarget = new HashMap<>();
    for (Instruction instruction : code) {
      if (instruction.opcode() == Opcode.LOOP) {
        passedAtTarget.put(instruction.first(), new BitSet());
      }
    }
    Map<List<Object>, Integer> numbers = new HashMap<>();
    BitSet starts = new BitSet();
    BitSet passed = new BitSet();
    for (int index = 0; index < code.size(); index++) {
      passed = common(passedAtTarget.remove(index), passed);
      Instruction instruction = code.get(index);
      Span span = instruction.span();
      if (passed != null && isWritten(span)) {
        int line =
            numbers.computeIfAbsent(List.of(span.file(), span.line()), unused -> numbers.size());
        starts.set(index, !passed.get(line));
        passed.set(line);
      }
      if (passed != null && instruction.opcode().isJump() && instruction.first() > index) {
        passedAtTarget.put(
            instruction.first(),
            common(passedAtTarget.get(instruction.first()), (BitSet) passed.clone()));
      }
      passed = instruction.opcode().fallsThrough() ? passed : null;
    }
    return starts;
  }

  /** Null stands for no path. */
  private static @Nullable BitSet common(@Nullable BitSet one, @Nullable BitSet other) {
    if (one != null && other != null) {
      one.and(other);
    }
    return one != null ? one : other;
  }
}
