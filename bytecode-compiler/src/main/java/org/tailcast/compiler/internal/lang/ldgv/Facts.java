package org.tailcast.compiler.internal.lang.ldgv;

import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Variable;

/** What the branches around a point say about variables: a label, 0, or a successor. */
final class Facts {
  static final Facts NONE = new Facts(null, null, null);

  private final @Nullable Variable variable;
  private final @Nullable Index value;
  private final @Nullable Facts outer;

  private Facts(@Nullable Variable variable, @Nullable Index value, @Nullable Facts outer) {
    this.variable = variable;
    this.value = value;
    this.outer = outer;
  }

  Facts with(Variable subject, Index content) {
    return new Facts(subject, content, this);
  }

  /** For a variable of type {@code *} this is its content, and says nothing of its tag. */
  @Nullable Index about(Variable subject) {
    for (Facts facts = this; facts != null; facts = facts.outer) {
      if (facts.variable == subject) {
        return facts.value;
      }
    }
    return null;
  }
}
