package org.tailcast.vm.internal.bytecode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Representation;

/** The representations on a function's operand stack. Shapes share what lies under their top. */
public final class StackShape {
  public static final StackShape EMPTY = new StackShape(Representation.INT, null, 0);

  private final Representation top;
  private final @Nullable StackShape below;
  private final int depth;

  private StackShape(Representation top, @Nullable StackShape below, int depth) {
    this.top = top;
    this.below = below;
    this.depth = depth;
  }

  public int depth() {
    return depth;
  }

  /** Meaningless if the stack is empty. */
  public Representation top() {
    return top;
  }

  public StackShape push(Representation representation) {
    return new StackShape(representation, this, depth + 1);
  }

  public StackShape pop() {
    return Objects.requireNonNull(below, "the stack is empty");
  }
}
