package org.tailcast.vm.internal.type.simple;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.type.graph.Tree;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/** A type. A recursive type is a cycle, so once interned by {@link Types} it is its unfolding. */
public final class Type extends Tree<Type> implements TypeGraph {
  private static final Type[] NONE = {};

  private Constructor constructor = Constructor.DYN;
  private @Nullable Boolean empty;
  private Type[] prefixes = NONE;
  private @Nullable Layout layout;

  private Type() {
    super(NONE);
  }

  /** A draft to {@link #define} later, so that its own parts can mention it. */
  public static Type placeholder() {
    return new Type();
  }

  public static Type draft(Constructor constructor, List<Type> parts) {
    Type type = new Type();
    type.define(constructor, parts);
    return type;
  }

  public void define(Constructor constructor, List<Type> parts) {
    if (isInterned()) {
      throw new IllegalStateException("an interned type cannot change");
    }
    this.constructor = constructor;
    this.parts = parts.toArray(new Type[0]);
  }

  public Constructor constructor() {
    return constructor;
  }

  public boolean is(Constructor other) {
    return constructor == other;
  }

  @Override
  public String entryName() {
    return constructor.spelling();
  }

  @Override
  public List<Type> parts() {
    return List.of(parts);
  }

  /** The parameters of a function type. */
  public List<Type> parameters() {
    return parts().subList(0, parts.length - 1);
  }

  /** The result of a function type. */
  public Type result() {
    return parts[parts.length - 1];
  }

  @Override
  public Representation representation() {
    return constructor.representation();
  }

  public static List<Representation> representations(List<Type> types) {
    List<Representation> representations = new ArrayList<>();
    for (Type type : types) {
      representations.add(type.representation());
    }
    return representations;
  }

  /** Whether no value has this type, because it is a tuple that would have to hold itself. */
  public boolean isEmpty() {
    if (empty == null) {
      // Meeting this type again on the way down is what makes it empty.
      empty = true;
      boolean holdsEmpty = false;
      if (constructor == Constructor.TUPLE && isInfinite()) {
        for (Type part : parts) {
          holdsEmpty |= part.isEmpty();
        }
      }
      empty = holdsEmpty;
    }
    return empty;
  }

  /** Notes that this tuple type, whose values have a layout, starts with the fields of another. */
  public void notePrefix(Type prefix, Layout ofValues) {
    if (layout == null) {
      prefixes = new Type[parts.length + 1];
      layout = ofValues;
    }
    prefixes[prefix.partCount()] = prefix;
  }

  /** Whether a tuple has this type, as far as layout tells, and that prefix has been noted. */
  public boolean isKnownToExtend(Block tuple, Type prefix, int width) {
    return tuple.layout == layout && width < prefixes.length && prefixes[width] == prefix;
  }

  @Override
  protected Object head() {
    return constructor;
  }

  @Override
  public String toString() {
    return SimpleWriter.print(this);
  }
}
