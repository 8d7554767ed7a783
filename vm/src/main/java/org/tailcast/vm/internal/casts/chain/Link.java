package org.tailcast.vm.internal.casts.chain;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.failure.Blame;
import org.tailcast.vm.internal.failure.BlameLabel;
import org.tailcast.vm.internal.gradual.GradualType;

/** One cast: a type, with the label and the polarity that it blames. */
final class Link {
  final Fit fit;
  final BlameLabel label;
  final Blame.Fault fault;

  /** How the program wrote the type, if it is not derived from another. */
  private final @Nullable GradualType written;

  Link(Fit fit, BlameLabel label, Blame.Fault fault, @Nullable GradualType written) {
    this.fit = fit;
    this.label = label;
    this.fault = fault;
    this.written = written;
  }

  /** The cast on a component or a result. */
  Link derive(Fit part) {
    return new Link(part, label, fault, null);
  }

  /** The cast on an argument, for which the other party is to blame. */
  Link deriveOpposite(Fit part) {
    boolean wasValue = fault == Blame.Fault.VALUE;
    return new Link(part, label, wasValue ? Blame.Fault.CONTEXT : Blame.Fault.VALUE, null);
  }

  GradualType type() {
    return written != null ? written : fit.reify();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link
        && fit == link.fit
        && fault == link.fault
        && label.equals(link.label);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * fit.hashCode() + label.hashCode()) + fault.hashCode();
  }
}
