package org.tailcast.vm.internal.cast.reified;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;

/** Makes, interns and composes the sequences of one run. It never evaluates a type. */
final class Composer {
  /** A longer sequence is not interned, and is shortened only each time that it has doubled. */
  static final int SHORT = 64;

  private final ReifiedCasts system;
  private final TypeTable table;
  private final Memo<Sequence> sequences = new Memo<>();
  private final Memo<Sequence> casts = new Memo<>();
  private final Memo<Sequence> compositions = new Memo<>();

  Composer(ReifiedCasts system, TypeTable table) {
    this.system = system;
    this.table = table;
  }

  Sequence identity() {
    return intern(List.of());
  }

  Sequence cast(TypeValue source, TypeValue target, BlameLabel label) {
    List<?> key = List.of(source, target, label);
    Sequence cast = casts.get(key);
    if (cast != null) {
      return cast;
    }
    Step step = new Step(boxIfWhole(source, target), boxIfWhole(target, source), label);
    return casts.put(key, intern(step.isIdentity() ? List.of() : List.of(step)));
  }

  /** A written box differs from an inserted one only at a Simple type that has parts. */
  private TypeValue boxIfWhole(TypeValue type, TypeValue other) {
    return (other.isSimple() && other.partCount() > 0) ? type : unmarked(type);
  }

  private TypeValue unmarked(TypeValue type) {
    return type.head() == Head.BOX ? table.dynamic() : type;
  }

  Sequence compose(Sequence first, Sequence second) {
    if (first.isIdentity() || second.isIdentity()) {
      return first.isIdentity() ? second : first;
    }
    if (first.size() > SHORT || second.size() > SHORT) {
      Sequence joined = new Sequence(first, second);
      return joined.hasDoubled() ? normalize(joined.steps()) : joined;
    }
    List<?> key = List.of(first, second);
    Sequence known = compositions.get(key);
    return known != null
        ? known
        : compositions.put(key, normalize(new Sequence(first, second).steps()));
  }

  private Sequence normalize(Step[] steps) {
    List<Step> kept = new ArrayList<>();
    for (Step step : steps) {
      if (!append(step, kept)) {
        break;
      }
    }
    return intern(Rounds.shorten(kept));
  }

  /** Returns false if no value gets past the step. */
  private boolean append(Step step, List<Step> kept) {
    if (kept.isEmpty()) {
      return kept.add(step);
    }
    Step last = kept.remove(kept.size() - 1);
    Step next = step;
    boolean compareWholeTypes =
        last.target().head() == Head.BOX && step.source().head() == Head.BOX;
    if (!compareWholeTypes) {
      last = new Step(last.source(), unmarked(last.target()), last.label());
      next = new Step(unmarked(step.source()), step.target(), step.label());
    }
    if (last.isUndoneBy(next)) {
      return true;
    }
    kept.add(last);
    kept.add(next);
    return !compareWholeTypes;
  }

  private Sequence intern(List<Step> steps) {
    Sequence known = steps.size() > SHORT ? null : sequences.get(steps);
    if (known != null) {
      return known;
    }
    Sequence sequence = new Sequence(system, steps.toArray(new Step[0]));
    return steps.size() > SHORT ? sequence : sequences.put(steps, sequence);
  }
}
