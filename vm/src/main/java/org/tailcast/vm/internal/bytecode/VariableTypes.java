package org.tailcast.vm.internal.bytecode;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The static types of a module's variables, where its compiler knows them. A debugger needs them to
 * tell a Boolean from an integer. They are not part of a {@code .gbc} file.
 */
public final class VariableTypes {
  private final IdentityHashMap<Object, TypeGraph> types = new IdentityHashMap<>();
  private final Map<Integer, TypeGraph> functions = new HashMap<>();

  public void note(SlotName slot, @Nullable TypeGraph type) {
    put(slot, type);
  }

  public void note(Global global, @Nullable TypeGraph type) {
    put(global, type);
  }

  public void noteFunction(int index, @Nullable TypeGraph type) {
    if (type != null) {
      functions.put(index, type);
    }
  }

  public @Nullable TypeGraph ofFunction(int index) {
    return functions.get(index);
  }

  public @Nullable TypeGraph of(SlotName slot) {
    return types.get(slot);
  }

  public @Nullable TypeGraph of(Global global) {
    return types.get(global);
  }

  private void put(Object variable, @Nullable TypeGraph type) {
    if (type != null) {
      types.put(variable, type);
    }
  }
}
