package org.tailcast.vm.internal.cast.set;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Notation;

/** One cast: a type, with the label that it blames. */
final class Link {
  /** How a value is put into a function or a cell. */
  enum Use {
    CALL("call", "function"),
    WRITE("write", "cell");

    private final String name;
    private final String owner;

    Use(String name, String owner) {
      this.name = name;
      this.owner = owner;
    }
  }

  /** Why a derived link lets no value through. */
  private sealed interface Reason {}

  /** These arrows all hold, and their results have no value in common. */
  private record Clash(List<GradualType> arrows) implements Reason {}

  /** This strict type allows no such use. */
  private record Refusal(CheckedType strict, Use use) implements Reason {}

  final CheckedType fit;
  final BlameLabel label;

  /** The type at which typed code last held the value, if that is not the link's own. */
  final @Nullable CheckedType held;

  /** Whether it checks what the types promised, and only an overload can have broken. */
  private final boolean isRecheck;

  /** How the program wrote the type, if it is not derived from another. */
  private final @Nullable GradualType written;

  private final @Nullable Reason reason;

  Link(CheckedType fit, BlameLabel label, GradualType written, boolean isRecheck) {
    this(fit, label, null, written, isRecheck, null);
  }

  private Link(
      CheckedType fit,
      BlameLabel label,
      @Nullable CheckedType held,
      @Nullable GradualType written,
      boolean isRecheck,
      @Nullable Reason reason) {
    this.fit = fit;
    this.label = label;
    this.held = held;
    this.written = written;
    this.isRecheck = isRecheck;
    this.reason = reason;
  }

  /** A source without functions and cells has nothing to protect. */
  Link heldAs(CheckedType source) {
    return (source != fit && source.admitsFunctions())
        ? new Link(fit, label, source, written, isRecheck, reason)
        : this;
  }

  Link withoutHeld() {
    return held == null ? this : new Link(fit, label, null, written, isRecheck, reason);
  }

  /** The cast that comes before this one on a value that is bare and has no type of its own. */
  Link guard() {
    return held == null
        ? new Link(fit.strict(), label, null, written, isRecheck, null)
        : derive(held.strict());
  }

  /** The cast on a component, a result or what is read. */
  Link derive(CheckedType part) {
    return new Link(part, label, null, null, isRecheck, null);
  }

  /** The cast on an argument or what is written, for which the other party is to blame. */
  Link deriveOpposite(CheckedType part, Use use) {
    Reason refusal = fit.isStrict && fit.sets().isEmpty(part.type) ? new Refusal(fit, use) : null;
    return new Link(part, label.opposite(), null, null, isRecheck, refusal);
  }

  Link deriveResult(CallRule.Types call) {
    if (call.clash().isEmpty()) {
      return derive(call.result());
    }
    Reason clash = new Clash(call.clash().stream().map(this::asWritten).toList());
    return new Link(call.result(), label, null, null, isRecheck, clash);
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

  /** For a value that does not fit. */
  Blame blame(SetCasts system, Object value) {
    Blame blame = new Blame(label, expectation(), Notation.brief(value));
    Note culprit = Culprit.find(system, value, fit);
    if (culprit != null) {
      blame.addNote(culprit);
    }
    if (reason instanceof Refusal refusal) {
      String holder =
          "typed code last held this " + refusal.use().owner + " as " + refusal.strict().reify();
      blame.addNote(
          new Note(holder + ", so no " + refusal.use().name + " is known to be safe", null));
    }
    Link lenient = system.lastLenient;
    if (isRecheck && lenient != null) {
      String cast =
          "the last function to be called that no cast could check in full came in here, as ";
      blame.addNote(new Note(cast + lenient.type(), lenient.label.span()));
    }
    return blame;
  }

  private String expectation() {
    if (reason instanceof Clash clash) {
      StringJoiner arrows = new StringJoiner(" and ", "a result of ", " at once");
      clash.arrows().forEach(arrow -> arrows.add("(" + arrow + ")"));
      return arrows.toString();
    }
    return reason instanceof Refusal refusal
        ? "no " + refusal.use().name
        : fit.types().simplify(type()).toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link
        && fit == link.fit
        && label.equals(link.label)
        && isRecheck == link.isRecheck
        && held == link.held
        && Objects.equals(reason, link.reason);
  }

  @Override
  public int hashCode() {
    return 31 * fit.hashCode() + label.hashCode();
  }
}
