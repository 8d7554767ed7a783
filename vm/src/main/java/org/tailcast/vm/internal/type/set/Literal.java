package org.tailcast.vm.internal.type.set;

/** A product or an arrow of two nodes. Literals are ordered by age, never by structure. */
public final class Literal {
  final int id;
  private final Node left;
  private final Node right;

  Literal(int id, Node left, Node right) {
    this.id = id;
    this.left = left;
    this.right = right;
  }

  /** The first component, or the domain. */
  public SetType left() {
    return left.type();
  }

  /** The second component, or the result. */
  public SetType right() {
    return right.type();
  }
}
