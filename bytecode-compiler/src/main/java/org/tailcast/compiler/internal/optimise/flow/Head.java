package org.tailcast.compiler.internal.optimise.flow;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * What a cast checks first: the constructor of a type and, for a function, its arity. Tuples of all
 * widths have one head, because a cast can shorten them.
 */
record Head(Constructor constructor, int arity) implements Comparable<Head> {
  static final Head TUPLE = new Head(Constructor.TUPLE, 0);

  static Head of(Type type) {
    return new Head(type.constructor(), type.is(Constructor.FUNCTION) ? type.partCount() - 1 : 0);
  }

  /** Whether values only come out of a part, and never go in. */
  boolean isCovariantIn(int part) {
    return constructor == Constructor.TUPLE
        || (constructor == Constructor.FUNCTION && part == arity);
  }

  @Override
  public int compareTo(Head other) {
    return constructor == other.constructor
        ? arity - other.arity
        : constructor.compareTo(other.constructor);
  }

  // Spelled out: generating these for a record adds 25 ms to every run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Head head && constructor == head.constructor && arity == head.arity;
  }

  @Override
  public int hashCode() {
    return 31 * constructor.spelling().hashCode() + arity;
  }
}
