package org.tailcast.debugger.internal.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.inspect.Parts;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Vectors;

/** The parts of a value: elements, fields, or what a function holds. Reading them runs no cast. */
public final class Components {
  private final Value whole;
  private final @Nullable Object object;

  public Components(Value value) {
    whole = value.bare();
    object = whole.object();
  }

  public int count() {
    if (object == null) {
      return 0;
    }
    if (object instanceof Block block) {
      return block.layout.width();
    }
    if (object.getClass().isArray()) {
      return Vectors.length(object);
    }
    if (object instanceof Pair) {
      int count = 0;
      Object rest = object;
      for (; rest instanceof Pair pair; rest = tail(pair)) {
        count++;
      }
      return Atoms.NIL.equals(rest) ? count : count + 1;
    }
    return Parts.ofPartial(object).size();
  }

  /** Whether the parts are a list that ends in {@code nil}, looking no further than so many. */
  boolean isList(int most) {
    Object rest = object;
    for (int i = 0; i < most && rest instanceof Pair pair; i++) {
      rest = tail(pair);
    }
    return rest instanceof Pair || Atoms.NIL.equals(rest);
  }

  /** As many of these as there are. */
  public List<Named> range(int first, int count) {
    if (object instanceof Pair) {
      return chain(first, count);
    }
    List<Named> parts = new ArrayList<>();
    Object[] fields = object instanceof Block block ? block.unpack(0) : null;
    for (int i = first, end = (int) Math.min(count(), (long) first + count); i < end; i++) {
      parts.add(fields != null ? field(i, fields[i]) : element(i));
    }
    return parts;
  }

  private Named field(int index, Object value) {
    if (object instanceof Block block && block.layout instanceof Routine routine) {
      String name =
          routine.function().slotNames().stream()
              .filter(slot -> slot.slot() == index)
              .map(SlotName::name)
              .findFirst()
              .orElse("captured " + index);
      return new Named(name, Value.of(value));
    }
    return indexed(index, new Value(value, whole.is(Constructor.TUPLE) ? whole.part(index) : null));
  }

  private Named element(int index) {
    Object holder = Objects.requireNonNull(object);
    if (holder.getClass().isArray()) {
      TypeGraph type = whole.part(0);
      Object element = Vectors.get(holder, index);
      return indexed(
          index,
          new Value(
              element,
              (type != null
                      && (type.representation() == Representation.REFERENCE)
                          == (holder instanceof Object[]))
                  ? type
                  : null));
    }
    return new Named(
        index == 0 ? "function" : "argument " + index,
        Value.of(Parts.ofPartial(holder).get(index)));
  }

  private List<Named> chain(int first, int count) {
    List<Named> parts = new ArrayList<>();
    Object rest = object;
    int index = 0;
    for (; parts.size() < count && rest instanceof Pair pair; rest = tail(pair), index++) {
      if (index >= first) {
        parts.add(indexed(index, Value.of(pair.first)));
      }
    }
    if (parts.size() < count && index >= first && !Atoms.NIL.equals(rest)) {
      parts.add(indexed(index, Value.of(rest)));
    }
    return parts;
  }

  private static Object tail(Pair pair) {
    return pair.second instanceof Pair.View view ? view.pair : pair.second;
  }

  private static Named indexed(int index, Value value) {
    return new Named("[" + index + "]", value);
  }
}
