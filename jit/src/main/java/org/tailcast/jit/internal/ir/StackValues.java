package org.tailcast.jit.internal.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;

/**
 * Which instructions make and take each value on a function's operand stack. A value is named by
 * the index of an instruction that pushes it; where paths meet, theirs are one value.
 */
public final class StackValues {
  /** An instruction that takes a value, as its operand at a position. */
  public record Use(Operation operation, int position) {}

  private final Routine routine;
  private final int[] parents;
  private final int[] depths;
  private final int[][] operands;
  private final BitSet merged = new BitSet();

  /** Values that were loaded from a slot which is written before they are taken. */
  private final BitSet outdated = new BitSet();

  private final Map<Integer, List<Use>> uses = new HashMap<>();

  StackValues(Routine routine) {
    this.routine = routine;
    int size = routine.function().code().size();
    parents = new int[size];
    depths = new int[size];
    operands = new int[size][];
    Map<Integer, List<Integer>> jumps = new HashMap<>();
    List<Integer> stack = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      List<Integer> jumped = jumps.remove(index);
      if (jumped != null) {
        stack =
            routine.operation(index - 1).opcode().fallsThrough() ? merge(stack, jumped) : jumped;
      }
      Operation operation = routine.operation(index);
      step(operation, stack);
      if (operation.opcode().isJump() && operation.opcode() != Opcode.LOOP) {
        jumps.merge(operation.target().index(), new ArrayList<>(stack), this::merge);
      }
    }
    for (int index = 0; index < size; index++) {
      for (int position = 0; position < operands[index].length; position++) {
        uses.computeIfAbsent(find(operands[index][position]), unused -> new ArrayList<>())
            .add(new Use(routine.operation(index), position));
      }
    }
  }

  private void step(Operation operation, List<Integer> stack) {
    int index = operation.index();
    operands[index] = new int[operation.effect().pops().size()];
    for (int position = operands[index].length - 1; position >= 0; position--) {
      operands[index][position] = stack.remove(stack.size() - 1);
    }
    if (operation.opcode() == Opcode.DUP) {
      // It uses the value, though it leaves it there.
      operands[index] = new int[] {stack.get(stack.size() - 1)};
    } else if (operation.opcode() == Opcode.STORE) {
      for (int value : stack) {
        Operation source = routine.operation(value);
        if (source.opcode() == Opcode.LOAD && source.place() == operation.place()) {
          outdated.set(value);
        }
      }
    }
    parents[index] = index;
    depths[index] = stack.size();
    if (operation.opcode().pushes()) {
      stack.add(index);
    }
  }

  private List<Integer> merge(List<Integer> stack, List<Integer> other) {
    for (int depth = 0; depth < stack.size(); depth++) {
      int value = find(stack.get(depth));
      int twin = find(other.get(depth));
      if (value != twin) {
        parents[twin] = value;
        merged.set(value);
      }
    }
    return stack;
  }

  private int find(int instruction) {
    int value = instruction;
    while (parents[value] != value) {
      parents[value] = parents[parents[value]];
      value = parents[value];
    }
    return value;
  }

  /** One of the instructions that push an operand. */
  public Operation source(Operation operation, int position) {
    return routine.operation(operands[operation.index()][position]);
  }

  /** The instructions that take what this one pushes. */
  public List<Use> uses(Operation source) {
    return uses.getOrDefault(find(source.index()), List.of());
  }

  /** Whether what an instruction pushes can be told from that instruction, wherever it is taken. */
  public boolean isSoleSource(Operation source) {
    return !merged.get(find(source.index())) && !outdated.get(source.index());
  }

  /** How many values lie under the one that an instruction pushes. */
  public int depth(Operation source) {
    return depths[source.index()];
  }
}
