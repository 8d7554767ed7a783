package org.tailcast.vm.internal.type.graph;

/**
 * A node of a regular tree. It starts as a draft, whose parts may be filled in late to tie cycles.
 * Once interned it never changes, and equal trees are the same object.
 */
public abstract class Tree<T extends Tree<T>> {
  protected T[] parts;

  boolean interned;
  boolean infinite;

  protected Tree(T[] parts) {
    this.parts = parts;
  }

  /** All that distinguishes this node but its parts, as a value with {@code equals}. */
  protected abstract Object head();

  public final int partCount() {
    return parts.length;
  }

  public final T part(int index) {
    return parts[index];
  }

  public final boolean isInterned() {
    return interned;
  }

  /** Whether a cycle can be reached from this interned node. */
  public final boolean isInfinite() {
    return infinite;
  }
}
