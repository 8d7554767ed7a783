package org.tailcast.vm.internal.value;

/** Stands for a vector, and casts the boxed elements that pass through it. */
public interface VectorView extends Value {
  /** What it stands for. */
  Object vector();

  int length();

  Object get(long index);

  void set(long index, Object value);

  @Override
  default Kind kind() {
    return Kind.VECTOR;
  }

  @Override
  default Object under() {
    return vector();
  }
}
