package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.GOTO;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Label;
import org.tailcast.jit.internal.ir.Convention;
import org.tailcast.jit.internal.ir.TailGroups;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.CallWord;
import org.tailcast.vm.internal.value.Representation;

/** The locals and labels of a method that holds a loop, or the functions of a tail group. */
final class Frame {
  /** What a call is taken to cost besides its slots. The real stack has ample room for error. */
  private static final int OVERHEAD_WORDS = 12;

  private final List<Routine> members;
  private final boolean isLoop;
  private final Map<List<Object>, Integer> locals = new HashMap<>();
  private final Map<Operation, Label> labels = new HashMap<>();
  private final Map<Routine, Label> latches = new LinkedHashMap<>();
  private int word;
  private int nextLocal;

  private Frame(List<Routine> members, boolean isLoop) {
    this.members = members;
    this.isLoop = isLoop;
  }

  /** The method's parameters are those of the first member. */
  static Frame ofFunction(List<Routine> members, Convention convention) {
    Frame frame = new Frame(members, false);
    Routine entry = members.get(0);
    for (int slot = 0; slot < entry.function().signature().parameters().size(); slot++) {
      frame.local(entry, slot);
    }
    for (int slot : convention.splitArguments(entry)) {
      frame.bitsOfSlot(entry, slot);
    }
    frame.word = frame.allocate(Representation.INT);
    return frame;
  }

  static Frame ofLoop(Routine routine, int word) {
    Frame frame = new Frame(List.of(routine), true);
    frame.nextLocal = word;
    frame.word = frame.allocate(Representation.INT);
    return frame;
  }

  int word() {
    return word;
  }

  Representation result() {
    return members.get(0).function().signature().result();
  }

  int allocate(Representation representation) {
    int local = nextLocal;
    nextLocal += Code.words(representation);
    return local;
  }

  int local(Routine routine, int slot) {
    return local(List.of(routine, slot), routine.function().slot(slot));
  }

  private int local(List<Object> key, Representation representation) {
    Integer local = locals.get(key);
    if (local == null) {
      local = allocate(representation);
      locals.put(key, local);
    }
    return local;
  }

  /** The local for the bits of a {@link Split} slot. */
  int bitsOfSlot(Routine routine, int slot) {
    return local(List.of(routine, slot, Split.class), Representation.INT);
  }

  /** The local for the bits of a split value that has so many others under it. */
  int bitsOnStack(int depth) {
    return local(List.of(depth), Representation.INT);
  }

  boolean isLoop() {
    return isLoop;
  }

  Label label(Operation operation) {
    Label label = labels.get(operation);
    if (label == null) {
      label = new Label();
      labels.put(operation, label);
    }
    return label;
  }

  /**
   * Where the tail calls of a member jump to. HotSpot optimises a loop best if it has one back
   * edge.
   */
  Label latch(Routine member) {
    Label latch = latches.get(member);
    if (latch == null) {
      latch = new Label();
      latches.put(member, latch);
    }
    return latch;
  }

  void placeLatches(Code code) {
    for (Map.Entry<Routine, Label> latch : latches.entrySet()) {
      code.visitLabel(latch.getValue());
      code.visitJumpInsn(GOTO, label(latch.getKey().operation(0)));
    }
  }

  boolean isJumpTarget(Operation operation) {
    return labels.containsKey(operation);
  }

  /** Whether a tail call stays inside the method. */
  boolean jumpsTo(Instruction call) {
    if (isLoop
        || (call.opcode() != Opcode.TAILCALL_DIRECT && call.opcode() != Opcode.TAILCAST_DIRECT)) {
      return false;
    }
    for (Routine member : members) {
      if (member.index() == call.first()) {
        return true;
      }
    }
    return false;
  }

  boolean mayBeInRun(TailGroups groups) {
    return isLoop || groups.of(members.get(0)).mayBounce();
  }

  boolean pushesFrames() {
    return hasInstruction(
        instruction -> instruction.opcode().isCall() && !instruction.opcode().isTailCall());
  }

  boolean makesCalls() {
    return hasInstruction(instruction -> instruction.opcode().isCall() && !jumpsTo(instruction));
  }

  /**
   * Whether the method needs a local for its pending cast, as when a {@code tailcast} is a jump.
   */
  boolean keepsPendingCast() {
    return hasInstruction(
        instruction ->
            instruction.opcode() == Opcode.CAST_PEND
                || (instruction.opcode().isTailCast() && jumpsTo(instruction)));
  }

  private boolean hasInstruction(Predicate<Instruction> wanted) {
    for (Routine member : members) {
      for (Instruction instruction : member.function().code()) {
        if (wanted.test(instruction)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The estimate of this method's Java stack, as it is added to a call word. */
  long stack() {
    int words = OVERHEAD_WORDS;
    for (Routine member : members) {
      words += member.function().slotCount() + member.stackSize();
    }
    return CallWord.stack(words);
  }
}
