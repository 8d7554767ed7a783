package org.tailcast.compiler.internal.tc;

import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.failure.BlameLabel;
import org.tailcast.vm.internal.failure.Span;
import org.tailcast.vm.internal.gradual.GradualType;
import org.tailcast.vm.internal.gradual.GradualTypes;
import org.tailcast.vm.internal.sets.SetType;
import org.tailcast.vm.internal.sets.SetTypes;
import org.tailcast.vm.internal.sets.SomeFunction;

/** Decides what it takes to use a value at a type: nothing, a cast, or an error. */
final class Casts {
  private final GradualTypes types;
  private final SetTypes sets;
  private final Problems problems;
  private final boolean castsOverloadedResults;
  private boolean hasCast;
  private boolean hasOverloadedResult;

  Casts(GradualTypes types, Problems problems, boolean castsOverloadedResults) {
    this.types = types;
    this.problems = problems;
    this.castsOverloadedResults = castsOverloadedResults;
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
        && (types.counterexample(source, target) == null || !sets.admitsFunctions(erased));
  }

  Expression use(Typed value, GradualType target, String place, Context context) {
    if (context.isDead || value.type() == target) {
      return value.expression();
    }
    if (!canWork(value.type(), target)) {
      mismatch(value, target.toString(), example(value.type(), target), place, context);
      return value.expression();
    }
    return alwaysWorks(value.type(), target) ? value.expression() : cast(value, target, place);
  }

  Expression cast(Typed value, GradualType target, String place) {
    hasCast = true;
    return Values.cast(value.expression(), target, new BlameLabel(place, false, value.span()));
  }

  /**
   * A wrapper cannot tell overloads apart by the arrows in their domains, so the result of such a
   * call needs a cast of its own; but only in a program that has wrappers.
   */
  Expression castOverloadedResult(Typed result) {
    hasOverloadedResult = true;
    return castsOverloadedResults
        ? cast(result, result.type(), "the result of an overloaded function")
        : result.expression();
  }

  boolean leftOutAResultCast() {
    return hasCast && hasOverloadedResult;
  }

  /** Where the two types have much in common, it helps to see a value that they do not. */
  private String example(GradualType source, GradualType target) {
    Object example = sets.example(sets.subtract(types.lower(source), types.upper(target)));
    return example == null
            || example instanceof SomeFunction
            || !sets.overlap(types.upper(source), types.upper(target))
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
    if (!context.isDead) {
      Context.Overload overload = context.overload;
      problems.error(
          overload == null
              ? message
              : message + " (for an argument of type " + overload.argument() + ")",
          span);
    }
  }
}
