package org.tailcast.vm.internal.type.set;

/** A type variable. It cuts across kinds: any set of values may be what it stands for. */
public final class TypeVariable implements Comparable<TypeVariable> {
  final int id;

  TypeVariable(int id) {
    this.id = id;
  }

  /** By age. */
  @Override
  public int compareTo(TypeVariable other) {
    return Integer.compare(id, other.id);
  }
}
