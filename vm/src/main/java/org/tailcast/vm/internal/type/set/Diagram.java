package org.tailcast.vm.internal.type.set;

/**
 * A lazy decision diagram: {@code literal & yes | either | ~literal & no}. The middle branch keeps
 * unions from multiplying out. Diagrams are interned by {@link Diagrams}.
 */
@SuppressWarnings("NullAway") // The two leaves have no parts, and nothing asks for them.
final class Diagram {
  static final Diagram NONE = new Diagram(0, null, null, null, null);
  static final Diagram ALL = new Diagram(1, null, null, null, null);

  final int id;
  final Literal literal;
  final Diagram yes;
  final Diagram either;
  final Diagram no;

  Diagram(int id, Literal literal, Diagram yes, Diagram either, Diagram no) {
    this.id = id;
    this.literal = literal;
    this.yes = yes;
    this.either = either;
    this.no = no;
  }

  boolean isLeaf() {
    return literal == null;
  }
}
