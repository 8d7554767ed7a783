package org.tailcast.compiler.internal.lang.tc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Example;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** Decides what it takes to use a value at a type: nothing, a cast, or an error. */
final class Casts {
  private static final int WIDE = 32;
  private static final int READABLE_LENGTH = 60;

  private final Map<GradualType, OverlapIndex> wideUnions = new HashMap<>();
  private final GradualTypes types;
  private final SetTypes sets;
  private final Problems problems;
  private final boolean guardsOverloads;
  private boolean hasCast;
  private boolean hasOverloadOnArrows;
  private boolean isQuiet;
  private int quietErrors;

  Casts(GradualTypes types, Problems problems, boolean guardsOverloads) {
    this.types = types;
    this.problems = problems;
    this.guardsOverloads = guardsOverloads;
    sets = types.sets();
  }

  /** A type that may be as small as nothing has only to meet the target. */
  boolean canWork(GradualType source, GradualType target) {
    SetType lower = types.lower(source);
    if (!sets.isEmpty(lower)) {
      return sets.isSubtype(lower, types.upper(target));
    }
    SetType upper = types.upper(source);
    return sets.isEmpty(upper) || sets.overlap(upper, types.upper(target));
  }

  /**
   * Subtyping of the erased types makes a use safe. A function that goes into {@code ?} is cast all
   * the same, so that misusing it later blames this place.
   */
  private boolean alwaysWorks(GradualType source, GradualType target) {
    SetType erased = types.erased(source);
    return sets.isSubtype(erased, types.erased(target))
        && (types.counterexample(source, target) == null || !sets.contents().isHigherOrder(erased));
  }

  Expression use(Typed value, GradualType target, String place, Context context) {
    if (context.isDead || value.type() == target || isCaseOfWideUnion(value.type(), target)) {
      return value.expression();
    }
    if (!canWork(value.type(), target)) {
      mismatch(value, target.toString(), example(value.type(), target), place, context);
      return value.expression();
    }
    return alwaysWorks(value.type(), target) ? value.expression() : cast(value, target, place);
  }

  /** Each arm of a large match may give one case of a union that has as many. */
  private boolean isCaseOfWideUnion(GradualType source, GradualType target) {
    GradualType union = target.isBinder() ? target.part(0) : target;
    if (union.parts().size() < WIDE
        || source.form() != GradualType.Form.PAIR
        || !source.isStatic()
        || !target.isStatic()) {
      return false;
    }
    OverlapIndex cases =
        wideUnions.computeIfAbsent(
            target, unused -> OverlapIndex.ofPairs(sets, types.upper(target)));
    SetType pair = types.upper(source);
    return sets.isSubtype(pair, sets.unionAll(cases.candidates(pair)));
  }

  Expression cast(Typed value, GradualType target, String place) {
    hasCast = true;
    return Values.cast(value.expression(), target, new BlameLabel(place, false, value.span()));
  }

  /**
   * Neither a wrapper nor a test can tell overloads apart by the arrows in their domains, so such a
   * function and its results need casts of their own; but only in a program that has other casts.
   */
  boolean mustGuardOverloads() {
    hasOverloadOnArrows = true;
    return guardsOverloads;
  }

  /** Whether the program has to be lowered again, now that it is known to have casts. */
  boolean leftOverloadsUnguarded() {
    return hasCast && hasOverloadOnArrows;
  }

  /** Lowers code again that has been checked already, under types that say less. */
  Expression withoutErrors(Supplier<Expression> lowering) {
    boolean wasQuiet = isQuiet;
    isQuiet = true;
    Expression lowered = lowering.get();
    isQuiet = wasQuiet;
    return lowered;
  }

  /** Lowers code without reporting its errors, and gives nothing if it has any. */
  Optional<Expression> unlessWrong(Supplier<Expression> lowering) {
    int before = quietErrors;
    Expression lowered = withoutErrors(lowering);
    boolean isWrong = quietErrors > before;
    quietErrors = before;
    return isWrong ? Optional.empty() : Optional.of(lowered);
  }

  /** Where two types have much in common, or one is hard to read, it helps to see a value. */
  private String example(GradualType source, GradualType target) {
    Object example = sets.example(sets.subtract(types.lower(source), types.upper(target)));
    return example == null
            || example instanceof Example.Opaque
            || (source.toString().length() < READABLE_LENGTH
                && !sets.overlap(types.upper(source), types.upper(target)))
        ? ""
        : ", which may be " + types.describe(example);
  }

  void mismatch(Typed value, String expected, String remark, String place, Context context) {
    error(
        "type error in " + place + ": expected " + expected + ", found " + value.type() + remark,
        value.span(),
        context);
  }

  void error(String message, Span span, Context context) {
    if (!context.isDead && isQuiet) {
      quietErrors++;
    } else if (!context.isDead) {
      Context.Overload overload = context.overload;
      problems.error(
          overload == null
              ? message
              : message + " (for an argument of type " + overload.argument() + ")",
          span);
    }
  }
}
