package org.tailcast.vm.internal.type.reified;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** Turns the type pool of a module into type values. */
public final class TypeLoader {
  private static final int INDEX_DIGITS = 6;

  private final List<TypeEntry> entries;
  private final TypeTable table;
  private final Map<Integer, TypeValue> loaded = new HashMap<>();
  private final BitSet started = new BitSet();

  private TypeLoader(List<TypeEntry> entries, TypeTable table) {
    this.entries = entries;
    this.table = table;
  }

  public static List<TypeValue> load(List<TypeEntry> entries, TypeTable table) {
    TypeLoader loader = new TypeLoader(entries, table);
    List<TypeValue> types = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      types.add(loader.type(i));
    }
    return types;
  }

  private TypeValue type(int index) {
    TypeValue type = loaded.get(index);
    if (type != null) {
      return type;
    }
    if (started.get(index)) {
      throw Rejection.malformed("a type holds itself, which its semantics does not allow");
    }
    started.set(index);
    TypeEntry entry = entries.get(index);
    TypeValue[] parts = new TypeValue[entry.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = type(entry.parts().get(i));
    }
    type = build(entry.constructor(), parts);
    loaded.put(index, type);
    return type;
  }

  private TypeValue build(String name, TypeValue[] parts) {
    if (parts.length == 0 && name.startsWith(Head.LABELS.spelling)) {
      return table.labels(labelsIn(name));
    }
    if (parts.length == 0
        && name.matches(Head.VARIABLE.spelling + "[0-9]{1," + INDEX_DIGITS + "}")) {
      return table.variable(Integer.parseInt(name.substring(1)));
    }
    Head head = Head.spelled(name);
    if (head != null && head.partCount == parts.length) {
      return table.of(head, parts);
    }
    throw Rejection.malformed("no type is made by " + name + " of " + parts.length + " parts");
  }

  static List<String> labelsIn(String entryName) {
    return List.of(entryName.substring(1).split(Head.LABELS.spelling, -1));
  }
}
