package org.tailcast.vm.internal.cast.set;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** One cast: a type, with the label that it blames. */
final class Link {
  final Fit fit;
  final BlameLabel label;

  /** How the program wrote the type, if it is not derived from another. */
  private final @Nullable GradualType written;

  Link(Fit fit, BlameLabel label, @Nullable GradualType written) {
    this.fit = fit;
    this.label = label;
    this.written = written;
  }

  /** The cast on a component or a result. */
  Link derive(Fit part) {
    return new Link(part, label, null);
  }

  /** The cast on an argument, for which the other party is to blame. */
  Link deriveOpposite(Fit part) {
    return new Link(part, label.opposite(), null);
  }

  GradualType type() {
    return written != null ? written : fit.reify();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link && fit == link.fit && label.equals(link.label);
  }

  @Override
  public int hashCode() {
    return 31 * fit.hashCode() + label.hashCode();
  }
}
