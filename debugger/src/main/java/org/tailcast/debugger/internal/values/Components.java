package org.tailcast.debugger.internal.values;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Parts;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Representation;

/** The parts of a value: elements, fields, or what a function holds. Reading them runs no cast. */
public final class Components {
  private final Value whole;
  private final @Nullable Object object;

  public Components(Value value) {
    whole = value.bare();
    object = whole.object();
  }

  public int count() {
    if (!(object instanceof Pair)) {
      return object == null ? 0 : Parts.of(object).size();
    }
    int count = 0;
    for (Iterator<Object> items = Parts.ofChain(object).iterator(); items.hasNext(); items.next()) {
      count++;
    }
    return count;
  }

  /** As many of these as there are. */
  public List<Named> range(int first, int count) {
    if (object == null) {
      return List.of();
    }
    if (object instanceof Pair) {
      return chain(object, first, count);
    }
    List<Object> all = Parts.of(object);
    List<Named> parts = new ArrayList<>();
    for (int i = first; i < all.size() && parts.size() < count; i++) {
      parts.add(new Named(name(object, i), new Value(all.get(i), type(object, i))));
    }
    return parts;
  }

  private static List<Named> chain(Object pairs, int first, int count) {
    List<Named> parts = new ArrayList<>();
    Iterator<Object> items = Parts.ofChain(pairs).iterator();
    for (int index = 0; items.hasNext() && parts.size() < count; index++) {
      Object item = items.next();
      if (index >= first) {
        parts.add(new Named(name(pairs, index), Value.of(item)));
      }
    }
    return parts;
  }

  private static String name(Object holder, int index) {
    if (holder instanceof RecordValue record) {
      return record.shape.labels().get(index);
    }
    if (Kind.of(holder) != Kind.FUNCTION) {
      return Kind.of(holder) == Kind.REF ? "contents" : "[" + index + "]";
    }
    Routine routine = Routine.ofClosure(holder);
    if (routine == null) {
      return index == 0 ? "function" : "argument " + index;
    }
    return routine.function().slotNames().stream()
        .filter(slot -> slot.slot() == index)
        .map(SlotName::name)
        .findFirst()
        .orElse("captured " + index);
  }

  private @Nullable TypeGraph type(Object holder, int index) {
    if (Kind.of(holder) != Kind.VECTOR) {
      return whole.is(Constructor.TUPLE) ? whole.part(index) : null;
    }
    TypeGraph element = whole.part(0);
    return (element != null
            && (element.representation() == Representation.REFERENCE)
                == (holder instanceof Object[]))
        ? element
        : null;
  }
}
