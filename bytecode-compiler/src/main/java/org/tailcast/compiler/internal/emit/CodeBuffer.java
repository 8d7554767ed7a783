package org.tailcast.compiler.internal.emit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailcast.compiler.internal.core.Procedure;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** The instructions and slots of one function. It drops code that no path reaches. */
final class CodeBuffer {
  /** A place that jumps go forward to. */
  static final class Label {
    private final List<Integer> jumps = new ArrayList<>();
  }

  private final List<Instruction> code = new ArrayList<>();
  private final Map<Variable, Integer> slots = new HashMap<>();
  private final List<Representation> representations = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<SlotName> names = new ArrayList<>();
  private final Deque<SlotName> inScope = new ArrayDeque<>();
  private boolean reachable = true;

  int position() {
    return code.size();
  }

  void add(Opcode opcode, Span span) {
    add(opcode, 0, 0, span);
  }

  void add(Opcode opcode, int operand, Span span) {
    add(opcode, operand, 0, span);
  }

  void add(Opcode opcode, int first, int second, Span span) {
    if (reachable) {
      code.add(new Instruction(opcode, first, second, span));
      reachable = opcode.fallsThrough();
    }
  }

  void jump(Opcode opcode, Label target, Span span) {
    if (reachable) {
      target.jumps.add(position());
      add(opcode, span);
    }
  }

  void place(Label label) {
    for (int index : label.jumps) {
      Instruction jump = code.get(index);
      code.set(index, new Instruction(jump.opcode(), position(), 0, jump.span()));
      reachable = true;
    }
  }

  /** Gives a variable the next slot, under its name from here on. */
  void declare(Variable variable) {
    slots.put(variable, representations.size());
    inScope.push(new SlotName(variable.name(), representations.size(), position(), position()));
    representations.add(variable.representation());
    variables.add(variable);
  }

  /** Pops the operand stack into a new variable. */
  void bind(Variable variable, Span span) {
    add(Opcode.STORE, representations.size(), span);
    declare(variable);
  }

  int slot(Variable variable) {
    return Objects.requireNonNull(slots.get(variable), variable.name());
  }

  /** A mark to pass to {@link #closeScope}. */
  int openScope() {
    return inScope.size();
  }

  void closeScope(int mark) {
    while (inScope.size() > mark) {
      SlotName name = inScope.pop();
      names.add(new SlotName(name.name(), name.slot(), name.start(), position()));
    }
  }

  BytecodeFunction finish(Procedure procedure, List<Integer> annotations, VariableTypes types) {
    closeScope(0);
    for (SlotName name : names) {
      types.note(name, variables.get(name.slot()).type());
    }
    List<Representation> locals =
        representations.subList(procedure.parameters().size(), representations.size());
    return new BytecodeFunction(
        procedure.name(),
        procedure.signature(),
        procedure.captures(),
        annotations,
        locals,
        code,
        names);
  }
}
