package org.tailcast.vm.internal.cast.reified;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeValue;

/** One cast of the uncompressed calculus. */
record Step(TypeValue source, TypeValue target, BlameLabel label) {
  boolean isIdentity() {
    return source.isPlain() && source.head() != Head.BOTTOM && source.isBelow(target);
  }

  /** Whether the next step takes back all that this one does. */
  boolean isUndoneBy(Step next) {
    return source == next.target
        && target == next.source
        && source.isPlain()
        && (target.head() == Head.BOX || source.isAsPreciseAs(target));
  }

  // Spelled out: generating these for a record adds 25 ms to every run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step
        && source == step.source
        && target == step.target
        && label.equals(step.label);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * source.hashCode() + target.hashCode()) + label.hashCode();
  }
}
