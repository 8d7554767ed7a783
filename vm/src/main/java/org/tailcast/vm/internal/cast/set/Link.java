package org.tailcast.vm.internal.cast.set;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** One cast: a type, with the label that it blames. */
final class Link {
  final Fit fit;
  final BlameLabel label;

  /** Whether it checks what the types promised, and only an overload can have broken. */
  final boolean isRecheck;

  /** How the program wrote the type, if it is not derived from another. */
  private final @Nullable GradualType written;

  /** The arrows whose results leave this one no value, if that is why it has none. */
  private final List<GradualType> clash;

  Link(Fit fit, BlameLabel label, GradualType written, boolean isRecheck) {
    this(fit, label, written, isRecheck, List.of());
  }

  private Link(
      Fit fit,
      BlameLabel label,
      @Nullable GradualType written,
      boolean isRecheck,
      List<GradualType> clash) {
    this.fit = fit;
    this.label = label;
    this.written = written;
    this.isRecheck = isRecheck;
    this.clash = clash;
  }

  /** The cast on a component or a result. */
  Link derive(Fit part) {
    return new Link(part, label, null, isRecheck, List.of());
  }

  /** The cast on an argument, for which the other party is to blame. */
  Link deriveOpposite(Fit part) {
    return new Link(part, label.opposite(), null, isRecheck, List.of());
  }

  Link deriveResult(CallRule.Types call) {
    if (call.clash().isEmpty()) {
      return derive(call.result());
    }
    List<GradualType> arrows = call.clash().stream().map(this::asWritten).toList();
    return new Link(call.result(), label, null, isRecheck, arrows);
  }

  /** Erasure has put Any for each {@code ?}, so the arrow is looked for in what was written. */
  private GradualType asWritten(Literal arrow) {
    GradualTypes types = fit.types();
    SetType meaning = types.sets().arrow(arrow.left(), arrow.right());
    Deque<GradualType> waiting = new ArrayDeque<>(List.of(type()));
    Set<GradualType> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      GradualType next = waiting.pop();
      if (next.form() == GradualType.Form.ARROW
          && types.sets().areEquivalent(types.erased(next), meaning)) {
        return next;
      }
      if (seen.add(next)) {
        waiting.addAll(next.parts());
      }
    }
    return types.reify(meaning);
  }

  GradualType type() {
    return written != null ? written : fit.reify();
  }

  /** For a message. */
  String expectation() {
    if (clash.isEmpty()) {
      return fit.types().simplify(type()).toString();
    }
    StringJoiner arrows = new StringJoiner(" and ", "a result of ", " at once");
    clash.forEach(arrow -> arrows.add("(" + arrow + ")"));
    return arrows.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link
        && fit == link.fit
        && label.equals(link.label)
        && isRecheck == link.isRecheck
        && clash.equals(link.clash);
  }

  @Override
  public int hashCode() {
    return 31 * fit.hashCode() + label.hashCode();
  }
}
