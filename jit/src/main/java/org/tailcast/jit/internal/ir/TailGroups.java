package org.tailcast.jit.internal.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.link.Routine;

/**
 * Groups the functions that reach each other by direct tail calls. A group is compiled into one
 * method, in which those calls are jumps.
 */
public final class TailGroups {
  /** In instructions. The method of a larger group might be too large for HotSpot. */
  private static final int MAXIMUM_SIZE = 500;

  /**
   * A strongly connected component of the tail calls, or one function of one that is too large.
   *
   * @param mayBounce whether its other tail calls can go on without bound, and so leave a call
   *     pending
   */
  public record Group(List<Integer> members, boolean mayBounce) {}

  private final List<BytecodeFunction> functions;
  private final Map<Integer, Group> groups = new HashMap<>();

  private final Set<Signature> tailCalled = new HashSet<>();
  private @Nullable Set<Signature> bouncing;

  // The state of Tarjan's algorithm.
  private final int[] order;
  private final Deque<Integer> unfinished = new ArrayDeque<>();
  private int visited;

  public TailGroups(BytecodeModule module) {
    functions = module.functions();
    order = new int[functions.size()];
    for (BytecodeFunction function : functions) {
      for (Instruction instruction : function.code()) {
        if (instruction.opcode().isTailCall() && !isDirectTailCall(instruction)) {
          tailCalled.add(module.signatureOf(instruction));
        }
      }
    }
  }

  /** Whether any tail call of a function value has this signature. */
  public boolean isTailCalled(Signature closure) {
    return tailCalled.contains(closure);
  }

  public Group of(Routine routine) {
    return of(routine.index());
  }

  private Group of(int function) {
    if (order[function] == 0) {
      visit(function);
    }
    return Objects.requireNonNull(groups.get(function));
  }

  /** Whether a closure that takes exactly these arguments can leave a call pending. */
  public boolean mayBounce(Signature closure) {
    if (bouncing == null) {
      bouncing = new HashSet<>();
      for (BytecodeFunction function : functions) {
        for (Instruction instruction : function.code()) {
          if (instruction.opcode() == Opcode.CLOSURE && of(instruction.first()).mayBounce()) {
            bouncing.add(functions.get(instruction.first()).closureSignature());
          }
        }
      }
    }
    return bouncing.contains(closure);
  }

  /** Returns the earliest unfinished function that this one reaches. */
  private int visit(int function) {
    order[function] = ++visited;
    int earliest = order[function];
    unfinished.push(function);
    for (Instruction instruction : functions.get(function).code()) {
      int callee = instruction.first();
      if (isDirectTailCall(instruction) && !groups.containsKey(callee)) {
        earliest = Math.min(earliest, order[callee] == 0 ? visit(callee) : order[callee]);
      }
    }
    if (earliest == order[function]) {
      List<Integer> members = new ArrayList<>();
      do {
        members.add(unfinished.pop());
      } while (members.get(members.size() - 1) != function);
      finish(members);
    }
    return earliest;
  }

  private void finish(List<Integer> members) {
    int size = 0;
    boolean mayBounce = false;
    for (int member : members) {
      for (Instruction instruction : functions.get(member).code()) {
        size++;
        mayBounce |= instruction.opcode().isTailCall() && leadsToBounce(instruction);
      }
    }
    boolean merged = members.size() == 1 || size <= MAXIMUM_SIZE;
    for (int member : members) {
      groups.put(member, merged ? new Group(members, mayBounce) : new Group(List.of(member), true));
    }
  }

  private boolean leadsToBounce(Instruction tailCall) {
    if (!isDirectTailCall(tailCall)) {
      return true;
    }
    Group finished = groups.get(tailCall.first());
    return finished != null && finished.mayBounce();
  }

  private static boolean isDirectTailCall(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    return opcode == Opcode.TAILCALL_DIRECT || opcode == Opcode.TAILCAST_DIRECT;
  }
}
