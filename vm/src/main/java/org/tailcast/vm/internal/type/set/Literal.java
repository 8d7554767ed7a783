package org.tailcast.vm.internal.type.set;

import java.util.List;

/**
 * A pair, an arrow, a record or a cell, made of nodes. Literals are ordered by age, never by
 * structure.
 */
public final class Literal {
  final int id;
  final List<Node> nodes;

  /** Of a record; for the others, nothing. */
  final Signature signature;

  Literal(int id, List<Node> nodes, Signature signature) {
    this.id = id;
    this.nodes = nodes;
    this.signature = signature;
  }

  /** The first component, the domain, or the content of a cell. */
  public SetType left() {
    return nodes.get(0).type();
  }

  /** The second component, or the result. */
  public SetType right() {
    return nodes.get(1).type();
  }
}
