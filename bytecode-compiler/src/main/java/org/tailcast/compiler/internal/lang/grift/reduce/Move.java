package org.tailcast.compiler.internal.lang.grift.reduce;

import java.util.function.UnaryOperator;
import org.tailcast.compiler.internal.lang.grift.reduce.Expression.Value;
import org.tailcast.vm.internal.diagnostics.Blame;

/** What the rules say of a term that is not yet known to be a value. */
sealed interface Move {
  /** A part goes first, and the frame puts it back. */
  record Enter(Expression part, UnaryOperator<Expression> frame) implements Move {}

  /** The term is a value as it stands, which takes no step. */
  record Recognize(Value value) implements Move {}

  /** A step to another term. */
  record Step(String rule, Expression result) implements Move {}

  /** A step to blame, which discards every frame. */
  record Fail(String rule, Blame blame) implements Move {}
}
