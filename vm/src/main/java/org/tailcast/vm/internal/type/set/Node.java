package org.tailcast.vm.internal.type.set;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cell for a type, which can be filled after it is used. That is what ties recursion. */
public final class Node {
  final int id;
  private @Nullable SetType type;

  Node(int id) {
    this.id = id;
  }

  public SetType type() {
    return Objects.requireNonNull(type, "a node is used before it is filled");
  }

  /** From now on this node stands for the type, unless another does already. */
  public void fill(SetType content) {
    type = content;
    if (content.node == null) {
      content.node = this;
    }
  }
}
