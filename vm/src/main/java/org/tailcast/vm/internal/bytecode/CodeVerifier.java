package org.tailcast.vm.internal.bytecode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/**
 * Verifies one function in one pass: every jump but {@code loop} goes forward, so all that is known
 * about an instruction is known on reaching it.
 */
final class CodeVerifier {
  /** The operand stack, and the locals that are assigned on every path so far. */
  private record State(StackShape stack, SlotSet assigned) {}

  private static final String TOO_FEW = "the operand stack has too few values";

  private final BytecodeModule module;
  private final int functionIndex;
  private final Faults faults;
  private final BytecodeFunction function;
  private final Map<Integer, State> forwardJumps = new HashMap<>();
  private final Map<Integer, State> loopHeads = new HashMap<>();

  /** Makes equal shapes one object, so that comparing deep stacks takes no time. */
  private final Map<StackShape, StackShape[]> shapesAbove = new HashMap<>();

  private StackShape stack = StackShape.EMPTY;
  private SlotSet assigned;
  private boolean reachable = true;
  private int index;

  CodeVerifier(BytecodeModule module, int functionIndex, Faults faults) {
    this.module = module;
    this.functionIndex = functionIndex;
    this.faults = faults;
    function = module.functions().get(functionIndex);
    assigned = SlotSet.empty(function.slotCount());
  }

  /** Returns the operand stack before each instruction, or null for one that no path reaches. */
  List<@Nullable StackShape> verify() {
    List<Instruction> code = function.code();
    BitSet isLoopHead = new BitSet();
    for (index = 0; index < code.size(); index++) {
      checkOperands(code.get(index));
      if (code.get(index).opcode() == Opcode.LOOP) {
        isLoopHead.set(code.get(index).first());
      }
    }

    List<@Nullable StackShape> stacks = new ArrayList<>();
    for (index = 0; index < code.size(); index++) {
      arrive();
      if (!reachable) {
        stacks.add(null);
        continue;
      }
      if (isLoopHead.get(index)) {
        loopHeads.put(index, snapshot());
      }
      stacks.add(stack);
      step(code.get(index));
    }
    index--;
    require(!reachable, "the code runs off its end");
    return stacks;
  }

  private void checkOperands(Instruction instruction) {
    List<Operand> operands = instruction.opcode().operands();
    for (int position = 0; position < operands.size(); position++) {
      Operand operand = operands.get(position);
      int value = instruction.operand(position);
      if (!Verifier.within(value, limit(operand, instruction)) || !fits(operand, value)) {
        throw reject("bad " + operand.name().toLowerCase(Locale.ROOT) + " operand " + value);
      }
    }
  }

  private int limit(Operand operand, Instruction instruction) {
    return switch (operand) {
      case BUILTIN -> Integer.MAX_VALUE;
      case NUMBER, TEXT, DATUM, SHAPE -> module.constants().size();
      case PLACE -> module.labels(instruction.first()).size();
      case COUNT -> InputLimit.WIDTH.maximum() + 1;
      case SLOT -> function.slotCount();
      case GLOBAL -> module.globals().size();
      case FORWARD -> function.code().size();
      case BACKWARD -> index + 1;
      case FUNCTION -> module.functions().size();
      case SIGNATURE -> module.signatures().size();
      case LAYOUT -> module.layouts().size();
      case FIELD -> module.layouts().get(instruction.first()).size();
      case CAST -> module.casts().size();
      case TYPE -> module.types().size();
      case REPRESENTATION -> Representation.values().length;
    };
  }

  private boolean fits(Operand operand, int value) {
    return switch (operand) {
      case NUMBER -> module.constants().get(value) instanceof Constant.Numeric;
      case TEXT -> module.constants().get(value) instanceof Constant.Text;
      case DATUM -> module.constants().get(value) instanceof Constant.Datum;
      case SHAPE -> module.constants().get(value) instanceof Constant.Labels;
      case FORWARD -> value > index;
      case BUILTIN -> Builtin.isCode(value);
      default -> true;
    };
  }

  private void arrive() {
    State jumped = forwardJumps.remove(index);
    if (jumped != null) {
      State merged = reachable ? merge(jumped) : jumped;
      stack = merged.stack();
      assigned = merged.assigned();
      reachable = true;
    }
  }

  private void step(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    int first = instruction.first();
    require(opcode != Opcode.DUP || stack.depth() > 0, TOO_FEW);
    apply(Effect.of(instruction, function, module, stack));
    switch (opcode) {
      case LOAD ->
          require(
              first < function.signature().parameters().size() || assigned.contains(first),
              "the slot may not have been assigned");
      case STORE ->
          assigned =
              first < function.signature().parameters().size() ? assigned : assigned.with(first);
      case JUMP, JUMP_IF, JUMP_UNLESS -> {
        State earlier = forwardJumps.get(first);
        forwardJumps.put(first, earlier == null ? snapshot() : merge(earlier));
      }
      case LOOP -> checkLoop(loopHeads.get(first));
      case TAILCALL, TAILCALL_DIRECT ->
          require(
              module.signatureOf(instruction).result() == function.signature().result(),
              "the callee's result has another representation");
      case ATTEMPT ->
          require(
              module.signatureOf(instruction).result() == Representation.REFERENCE,
              "the callee's result must be a ref, as a packet is");
      default -> {}
    }
    require(!opcode.leavesFunction() || stack.depth() == 0, "it leaves values on the stack");
    reachable = opcode.fallsThrough();
  }

  private void apply(Effect effect) {
    List<Representation> pops = effect.pops();
    require(stack.depth() >= pops.size(), TOO_FEW);
    for (int i = pops.size() - 1; i >= 0; i--) {
      if (stack.top() != pops.get(i)) {
        throw reject("expected " + pops.get(i) + " on the stack, found " + stack.top());
      }
      stack = stack.pop();
    }
    if (effect.push() != null) {
      push(effect.push());
    }
  }

  private void push(Representation representation) {
    StackShape[] above = shapesAbove.get(stack);
    if (above == null) {
      above = new StackShape[Representation.values().length];
      shapesAbove.put(stack, above);
    }
    if (above[representation.code()] == null) {
      above[representation.code()] = stack.push(representation);
    }
    stack = above[representation.code()];
  }

  private void checkLoop(@Nullable State head) {
    if (head == null) {
      throw reject("no path reaches the loop's head from before it");
    }
    require(stack.depth() == 0 && head.stack().depth() == 0, "a loop needs an empty stack");
    require(
        head.assigned().and(assigned) == head.assigned(),
        "a slot that the loop's head relies on may not have been assigned");
  }

  private State snapshot() {
    return new State(stack, assigned);
  }

  private State merge(State other) {
    require(stack == other.stack(), "two paths meet with different operand stacks");
    return new State(stack, other.assigned().and(assigned));
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw reject(otherwise);
    }
  }

  private Rejection reject(String reason) {
    return faults.inInstruction(functionIndex, index, reason);
  }
}
