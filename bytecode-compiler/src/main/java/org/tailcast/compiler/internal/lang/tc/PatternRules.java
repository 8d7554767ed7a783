package org.tailcast.compiler.internal.lang.tc;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** The typing rules of patterns. */
final class PatternRules {
  private final Checker checker;

  PatternRules(Checker checker) {
    this.checker = checker;
  }

  /** The values that a pattern matches. */
  GradualType typeOf(Pattern pattern, Context context) {
    GradualTypes types = checker.types;
    if (pattern instanceof Pattern.Constant constant) {
      return types.singleton(constant.value());
    }
    if (pattern instanceof Pattern.Pair pair) {
      return types.pair(typeOf(pair.first(), context), typeOf(pair.second(), context));
    }
    if (pattern instanceof Pattern.Test test) {
      return types.intersection(
          List.of(typeOf(test.pattern(), context), checker.resolveTested(test.type(), context)));
    }
    return types.any();
  }

  /** Binds the variables of a pattern to the parts of a value that has matched it. */
  void bind(Pattern pattern, Expression value, GradualType type, Bound bound) {
    if (pattern instanceof Pattern.Name name) {
      bound.steps.add(new Binding(bound.declare(name.name(), type, name.span()).variable(), value));
    } else if (pattern instanceof Pattern.Test test) {
      bind(test.pattern(), value, type, bound);
    } else if (pattern instanceof Pattern.Pair pair) {
      Use whole = bound.hold(value);
      if (hasVariable(pair.first())) {
        Expression first = Values.operation(Opcode.FIRST, pair.span(), whole);
        bind(pair.first(), first, checker.shapes.first(type), bound);
      }
      if (hasVariable(pair.second())) {
        Expression second = Values.operation(Opcode.SECOND, pair.span(), whole);
        bind(pair.second(), second, checker.shapes.second(type), bound);
      }
    }
  }

  static boolean hasVariable(Pattern pattern) {
    if (pattern instanceof Pattern.Pair pair) {
      return hasVariable(pair.first()) || hasVariable(pair.second());
    }
    if (pattern instanceof Pattern.Test test) {
      return hasVariable(test.pattern());
    }
    return pattern instanceof Pattern.Name name && !name.name().equals(Pattern.WILDCARD);
  }

  /**
   * What to do with a subject that no pattern matches: null if there is none such, or else a cast
   * to what the patterns cover, which fails. If its type says that there is one, that is an error.
   */
  @Nullable Expression uncovered(
      Typed subject, GradualType covered, String culprit, Span span, Context context) {
    GradualTypes types = checker.types;
    SetTypes sets = checker.sets;
    SetType possible = sets.subtract(types.upper(subject.type()), types.upper(covered));
    if (sets.isEmpty(possible) || context.isDead) {
      return context.isExact() ? null : checker.unreachable(span).expression();
    }
    if (!checker.casts.canWork(subject.type(), covered)) {
      Object certain =
          sets.example(sets.subtract(types.lower(subject.type()), types.upper(covered)));
      Object example = Objects.requireNonNull(certain != null ? certain : sets.example(possible));
      checker.casts.error(
          culprit + " not cover " + subject.type() + ", which may be " + types.describe(example),
          span,
          context);
    }
    return checker.casts.cast(subject, covered, "the value that is matched");
  }
}
