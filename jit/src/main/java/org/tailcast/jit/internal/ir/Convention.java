package org.tailcast.jit.internal.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.value.Representation;

/**
 * Which values the compiled code of a module keeps split into a reference and 64 bits. Any choice
 * gives the same results.
 *
 * <p>Nothing is split unless the module does arithmetic on references. If it does, every reference
 * result is. The bits of split arguments follow all the arguments, as more integer parameters.
 */
public final class Convention {
  /** More would not fit in registers. */
  private static final int MAXIMUM_SPLIT_ARGUMENTS = 5;

  private static final Representation REFERENCE = Representation.REFERENCE;

  private final boolean splits;
  private final Map<Routine, StackValues> values = new HashMap<>();
  private final Map<Routine, BitSet> slots = new HashMap<>();
  private final Map<Routine, BitSet> opened = new HashMap<>();

  public Convention(BytecodeModule module) {
    boolean calculates = false;
    boolean passesThunks = false;
    boolean callsValues = false;
    for (BytecodeFunction function : module.functions()) {
      for (Instruction instruction : function.code()) {
        calculates |= isArithmetic(instruction.opcode());
        passesThunks |= instruction.opcode() == Opcode.FORCE;
        callsValues |= instruction.opcode().callsValue();
      }
    }
    // Thunks and cast functions take boxes, and splitting would only keep HotSpot from removing
    // those.
    splits = calculates && !passesThunks && (!callsValues || module.casts().isEmpty());
  }

  public static boolean isArithmetic(Opcode opcode) {
    return switch (opcode) {
      case NUMBER_ADD, NUMBER_SUBTRACT, NUMBER_MULTIPLY, NUMBER_DIVIDE, NUMBER_REMAINDER -> true;
      default -> false;
    };
  }

  public static boolean isComparison(Opcode opcode) {
    return switch (opcode) {
      case ORDER_LESS, ORDER_LESS_EQUAL, ORDER_GREATER_EQUAL, ORDER_GREATER, SAME -> true;
      default -> false;
    };
  }

  public static boolean isDirect(Operation call) {
    return call.opcode().operands().get(0) == Operand.FUNCTION;
  }

  /** Whether values of a representation can be split, and results are. */
  public boolean splits(Representation representation) {
    return splits && representation == REFERENCE;
  }

  public StackValues values(Routine routine) {
    StackValues found = values.get(routine);
    if (found == null) {
      found = new StackValues(routine);
      values.put(routine, found);
    }
    return found;
  }

  /**
   * The slots that may well hold numbers: those that are worked on or passed on, but never opened.
   */
  public BitSet splitSlots(Routine routine) {
    BitSet split = slots.get(routine);
    if (split == null) {
      split = splits ? chooseSlots(routine) : new BitSet();
      slots.put(routine, split);
    }
    return split;
  }

  private BitSet chooseSlots(Routine routine) {
    BitSet split = slotsWith(routine, use -> !stores(use.operation().opcode()));
    split.andNot(slotsWith(routine, use -> opens(use) || calleeOpens(use)));
    int count = 0;
    for (int slot = 0; slot < routine.function().signature().parameters().size(); slot++) {
      if (split.get(slot) && ++count > MAXIMUM_SPLIT_ARGUMENTS) {
        split.clear(slot);
      }
    }
    return split;
  }

  /** The reference slots whose value is ever taken in a certain way. */
  private BitSet slotsWith(Routine routine, Predicate<StackValues.Use> wanted) {
    BitSet found = new BitSet();
    for (int index = 0; index < routine.function().code().size(); index++) {
      Operation load = routine.operation(index);
      if (load.opcode() == Opcode.LOAD && load.pushed() == REFERENCE) {
        for (StackValues.Use use : values(routine).uses(load)) {
          if (wanted.test(use)) {
            found.set(load.place());
          }
        }
      }
    }
    return found;
  }

  private boolean calleeOpens(StackValues.Use use) {
    Operation call = use.operation();
    if (!call.opcode().isCall() || !isDirect(call)) {
      return false;
    }
    BitSet open = opened.get(call.callee());
    if (open == null) {
      open = slotsWith(call.callee(), Convention::opens);
      opened.put(call.callee(), open);
    }
    return open.get(use.position());
  }

  private static boolean stores(Opcode opcode) {
    return switch (opcode) {
      case PAIR, CLOSURE, RECORD, RECORD_WITH, REF, REF_SET, ARRAY, RAISE -> true;
      default -> false;
    };
  }

  private static boolean opens(StackValues.Use use) {
    return switch (use.operation().opcode()) {
      case FIRST,
          SECOND,
          FIELD,
          CALL,
          TAILCALL,
          TAILCAST,
          VECTOR_GET,
          VECTOR_SET,
          RECORD_GET,
          RECORD_FIELD,
          RECORD_WITH,
          REF_GET,
          REF_SET,
          ARRAY_GET,
          ARRAY_SET,
          ARRAY_LENGTH ->
          use.position() == 0;
      default -> false;
    };
  }

  /** The positions of the arguments that a direct call passes split. */
  public List<Integer> splitArguments(Routine callee) {
    List<Integer> positions = new ArrayList<>();
    for (int slot = 0; slot < callee.function().signature().parameters().size(); slot++) {
      if (splitSlots(callee).get(slot)) {
        positions.add(slot);
      }
    }
    return positions;
  }

  /** The same for a call of a function value, whose caller knows only the signature. */
  public List<Integer> splitArguments(Signature signature) {
    List<Integer> positions = new ArrayList<>();
    for (int position = 0; position < signature.parameters().size(); position++) {
      if (splits(signature.parameters().get(position))
          && positions.size() < MAXIMUM_SPLIT_ARGUMENTS) {
        positions.add(position);
      }
    }
    return positions;
  }

  /** The parameters of a function's method, but for the call word. */
  public Signature widened(Routine callee) {
    return widen(callee.function().signature(), splitArguments(callee));
  }

  public Signature widened(Signature signature) {
    return widen(signature, splitArguments(signature));
  }

  private static Signature widen(Signature signature, List<Integer> split) {
    List<Representation> parameters = new ArrayList<>(signature.parameters());
    parameters.addAll(Collections.nCopies(split.size(), Representation.INT));
    return new Signature(parameters, signature.result());
  }
}
