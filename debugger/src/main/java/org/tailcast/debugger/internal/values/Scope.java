package org.tailcast.debugger.internal.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.inspect.Activation;
import org.tailcast.vm.internal.inspect.Stepper;
import org.tailcast.vm.internal.link.Operation;

/** What the code of one activation can see. */
public record Scope(Stepper state, Activation activation, VariableTypes types) {
  /** The compiler starts the names of its own variables with this. */
  private static final String UNNAMED = "%";

  /** The variables that the source names. Of two with one name, the inner hides the outer. */
  public List<Named> locals() {
    Map<String, Named> visible = new LinkedHashMap<>();
    for (Named slot : slots().values()) {
      if (!slot.name().startsWith(UNNAMED)) {
        visible.put(slot.name(), slot);
      }
    }
    return List.copyOf(visible.values());
  }

  /** The window of the call: the slots that are in scope, and those that never have a name. */
  public List<Named> environment() {
    return List.copyOf(slots().values());
  }

  private Map<Integer, Named> slots() {
    Map<Integer, Named> slots = new TreeMap<>();
    Operation at = activation.operation();
    if (at == null) {
      return slots;
    }
    BytecodeFunction function = at.routine().function();
    BitSet named = new BitSet();
    for (SlotName name : function.slotNames()) {
      named.set(name.slot());
      if (name.start() <= at.index() && at.index() < name.end()) {
        slots.put(
            name.slot(),
            new Named(name.name(), new Value(activation.slot(name.slot()), types.of(name))));
      }
    }
    for (int slot = named.nextClearBit(0);
        slot < function.slotCount();
        slot = named.nextClearBit(slot + 1)) {
      slots.put(slot, new Named("$" + slot, Value.of(activation.slot(slot))));
    }
    return slots;
  }

  /** The top of the stack comes first. */
  public List<Named> operands() {
    List<Named> operands = new ArrayList<>();
    List<Object> values = activation.operands();
    for (int i = values.size() - 1; i >= 0; i--) {
      operands.add(new Named(Integer.toString(i), Value.of(values.get(i))));
    }
    return operands;
  }

  /** Those that are defined by now. */
  public List<Named> globals() {
    List<Named> defined = new ArrayList<>();
    List<Global> globals = state.module().module().globals();
    for (int i = 0; i < globals.size(); i++) {
      Global global = globals.get(i);
      Object value = state.global(i);
      if (value != null && !global.name().startsWith(UNNAMED)) {
        defined.add(new Named(global.name(), new Value(value, types.of(global))));
      }
    }
    return defined;
  }

  /** A local, else the latest global, else a function that captures nothing. */
  @Nullable Value find(String name) {
    Value found = last(environment(), name);
    found = found != null ? found : last(globals(), name);
    List<BytecodeFunction> functions = state.module().module().functions();
    for (int i = functions.size() - 1; found == null && i > 0; i--) {
      if (functions.get(i).name().equals(name) && functions.get(i).captures() == 0) {
        found = new Value(state.routine(i).closed(), types.ofFunction(i));
      }
    }
    return found;
  }

  private static @Nullable Value last(List<Named> variables, String name) {
    Value found = null;
    for (Named variable : variables) {
      found = variable.name().equals(name) ? variable.value() : found;
    }
    return found;
  }
}
