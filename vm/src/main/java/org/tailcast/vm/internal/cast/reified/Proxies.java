package org.tailcast.vm.internal.cast.reified;

import java.util.List;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeValue;

/** Functions under casts: putting a cast on one, and calling it. */
final class Proxies {
  /** What a dependent cast does at one argument: a row of its table. */
  private record Row(Object argument, Sequence result) {}

  private final Dialect dialect;
  private final Composer composer;
  private final Computation computation;
  private final Memo<Row> rows = new Memo<>();
  final CastCounter counter = new CastCounter();

  Proxies(Dialect dialect, Composer composer, Computation computation) {
    this.dialect = dialect;
    this.composer = composer;
    this.computation = computation;
  }

  Object wrap(Object function, TypeValue source, TypeValue target, BlameLabel label) {
    Sequence cast = composer.cast(source, target, label);
    if (!(function instanceof CastFunction wrapped)) {
      return new CastFunction(function, cast, counter.countWrapper());
    }
    counter.countMerge();
    Sequence merged = ((Sequence) wrapped.cast()).before(cast);
    return merged.isIdentity()
        ? wrapped.function()
        : new CastFunction(wrapped.function(), merged, counter.countWrapper());
  }

  /** Casts the argument in place, and returns the cast for the result. */
  Sequence enter(Sequence cast, Object[] arguments) {
    Sequence inward = cast.inward;
    if (inward != null) {
      arguments[0] = pass(arguments[0], inward);
      return cast.outward;
    }
    if (split(cast)) {
      return enter(cast, arguments);
    }
    Object argument = arguments[0];
    boolean isTabled =
        cast.size() <= Composer.SHORT
            && (argument instanceof TypeValue || Boxed.content(argument) instanceof String);
    List<?> key = List.of(cast, argument);
    Row row = isTabled ? rows.get(key) : null;
    if (row == null) {
      row = isTabled ? rows.put(key, follow(cast, argument)) : follow(cast, argument);
    }
    arguments[0] = row.argument();
    return row.result();
  }

  /** Composes the casts of all arguments and results once, if none depends on anything. */
  private boolean split(Sequence cast) {
    for (Step step : cast.steps()) {
      if (step.source().head() != Head.FUNCTION
          || !step.source().isPlain()
          || !step.target().isPlain()) {
        return false;
      }
    }
    Sequence inward = composer.identity();
    Sequence outward = inward;
    for (Step step : cast.steps()) {
      inward = argumentCast(step).before(inward);
      outward =
          outward.before(composer.cast(step.source().part(1), step.target().part(1), step.label()));
    }
    cast.inward = inward;
    cast.outward = outward;
    return true;
  }

  /** Takes an argument through the steps, the newest first. Each side sees its own view of it. */
  private Row follow(Sequence cast, Object argument) {
    Step[] steps = cast.steps();
    Object outer = argument;
    Sequence result = composer.identity();
    for (int i = steps.length - 1; i >= 0; i--) {
      Step step = steps[i];
      Object inner = step.source().head() == Head.FORALL ? outer : pass(outer, argumentCast(step));
      TypeValue source = computation.second(step.source(), inner);
      TypeValue target = computation.second(step.target(), outer);
      result = composer.cast(source, target, step.label()).before(result);
      outer = inner;
    }
    return new Row(outer, result);
  }

  private Sequence argumentCast(Step step) {
    return composer.cast(step.target().part(0), step.source().part(0), step.label());
  }

  private Object pass(Object argument, Sequence cast) {
    return dialect.delaysArguments() ? Thunk.recast(argument, cast, counter) : cast.apply(argument);
  }
}
