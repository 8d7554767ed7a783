package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.type.set.Trial;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.RefCell;
import org.tailcast.vm.internal.value.Shape;
import org.tailcast.vm.internal.value.Value;

/** The product's values and casts, without a machine. */
final class Chains implements World {
  private record Closure(int annotation, UnaryOperator<Object> body) implements Value, Annotated {
    @Override
    public Kind kind() {
      return Kind.FUNCTION;
    }
  }

  final CastSystem system;
  private final Trial reader = new Trial();
  private final Map<String, Integer> indices = new HashMap<>();
  private int poolSize;

  Chains(CastSystem system) {
    this.system = system;
  }

  Chains() {
    this(SetCasts.exact(List.of()));
  }

  /** Where a type is in the pool, to which it is added if need be. */
  int type(Object text) {
    return indices.computeIfAbsent(text.toString(), this::addType);
  }

  private int addType(String text) {
    List<GradualType> reached = new ArrayList<>(List.of(reader.read(text)));
    List<TypeEntry> entries = new ArrayList<>();
    for (int i = 0; i < reached.size(); i++) {
      GradualType next = reached.get(i);
      next.parts().stream().filter(part -> !reached.contains(part)).forEachOrdered(reached::add);
      entries.add(
          new TypeEntry(next.entryName(), next.parts().stream().map(reached::indexOf).toList()));
    }
    system.addTypes(entries);
    poolSize += entries.size();
    return poolSize - entries.size();
  }

  Cast cast(Object source, Object target, String name) {
    return system.cast(type(source), type(target), World.label(name));
  }

  /** Takes labels in order, each followed by its field. */
  static RecordValue fields(Object... labelled) {
    List<String> labels = new ArrayList<>();
    Object[] fields = new Object[labelled.length / 2];
    for (int i = 0; i < fields.length; i++) {
      labels.add((String) labelled[2 * i]);
      fields[i] = labelled[2 * i + 1];
    }
    return RecordValue.of(Shape.of(labels), fields);
  }

  @Override
  public Object pair(Object first, Object second) {
    return Pair.of(first, second);
  }

  @Override
  public Object record(Object x, Object y) {
    return fields("x", x, "y", y);
  }

  @Override
  public Object ref(Object content) {
    return RefCell.of(content);
  }

  @Override
  public Object closure(@Nullable Outline annotation, UnaryOperator<Object> body) {
    return new Closure(type(annotation != null ? annotation : "a"), body);
  }

  @Override
  public Object cast(Object value, List<Step> steps) {
    return steps.stream()
        .map(step -> cast(step.source(), step.target(), step.name()))
        .reduce(Cast::before)
        .orElseThrow()
        .specialize()
        .apply(value);
  }

  @Override
  public Object part(Object value, int index) {
    if (Pair.behind(value) == null) {
      return RecordValue.field(value, index);
    }
    return index == 0 ? Pair.first(value) : Pair.second(value);
  }

  @Override
  public Object read(Object ref) {
    return RefCell.get(ref);
  }

  @Override
  public void write(Object ref, Object value) {
    RefCell.set(ref, value);
  }

  @Override
  public Object call(Object function, Object argument) {
    if (function instanceof CastFunction wrapped) {
      Object[] arguments = {argument};
      Cast result = wrapped.cast().enter(arguments);
      return result.apply(call(wrapped.function(), arguments[0]));
    }
    return ((Closure) function).body().apply(argument);
  }
}
