package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** The typing rules of patterns. */
final class PatternRules {
  /**
   * What becomes of a subject that no pattern matches.
   *
   * @param failure a cast that fails; null if there is no such subject
   * @param error if the type says that there is one, with a value that is missed
   */
  record Uncovered(@Nullable Node failure, @Nullable Rejection error, @Nullable Object example) {}

  private final Checker checker;

  PatternRules(Checker checker) {
    this.checker = checker;
  }

  /** The values that a pattern matches. */
  GradualType typeOf(Pattern pattern) {
    return typeOf(pattern, name -> checker.types.any());
  }

  /** Those for which each variable has a type. */
  GradualType typeOf(Pattern pattern, Function<Pattern.Name, GradualType> variables) {
    GradualTypes types = checker.types;
    if (pattern instanceof Pattern.Name name) {
      return variables.apply(name);
    } else if (pattern instanceof Pattern.Constant constant) {
      return constant.type();
    }
    List<GradualType> parts = new ArrayList<>();
    for (Pattern part : pattern.parts()) {
      parts.add(typeOf(part, variables));
    }
    if (pattern instanceof Pattern.Test test) {
      GradualType tested = checker.resolution.type(test.type());
      return types.intersection(
          List.of(parts.get(0), tested == types.invalid() ? types.any() : tested));
    } else if (pattern instanceof Pattern.Fields record) {
      SortedMap<String, GradualType> fields = new TreeMap<>();
      for (int i = 0; i < parts.size(); i++) {
        fields.put(record.labels().get(i), parts.get(i));
      }
      return types.record(fields, true);
    }
    return pattern instanceof Pattern.Pair
        ? types.pair(parts.get(0), parts.get(1))
        : types.union(parts);
  }

  /** Gives the variables of a pattern that could not be checked a type that fits anywhere. */
  void abandon(Pattern pattern) {
    if (pattern instanceof Pattern.Name name) {
      checker.resolution.symbol(name).setType(checker.types.empty());
    }
    pattern.parts().forEach(this::abandon);
  }

  /** Binds the variables of a pattern to the parts of a value that has matched it. */
  List<Node.Binding> bind(Pattern pattern, Node value, GradualType type, Context context) {
    List<Node.Binding> steps = new ArrayList<>();
    Map<Symbol, Node> variables = new LinkedHashMap<>();
    extract(pattern, Checker.declared(value, type, value.span()), steps, variables, context);
    variables.forEach(
        (symbol, part) -> {
          symbol.setType(part.type());
          steps.add(new Node.Binding(symbol, part));
        });
    return steps;
  }

  /** Without {@code steps}, as on one side of a bar, nothing is taken from the value beforehand. */
  private void extract(
      Pattern pattern,
      Node value,
      @Nullable List<Node.Binding> steps,
      Map<Symbol, Node> variables,
      Context context) {
    if (!pattern.hasVariable()) {
      return;
    }
    if (pattern instanceof Pattern.Name name) {
      variables.put(checker.resolution.symbol(name), value);
      return;
    }
    if (pattern instanceof Pattern.Test test) {
      boolean isInvalid = checker.resolution.type(test.type()) == checker.types.invalid();
      extract(
          test.pattern(),
          isInvalid ? checker.unreachable(value.span()) : value,
          steps,
          variables,
          context);
      return;
    }
    boolean isHeld = value instanceof Node.Ascription known && known.value() instanceof Node.Name;
    Node whole = steps == null || isHeld ? value : Checker.hold(value, "matched", steps);
    if (pattern instanceof Pattern.Either either) {
      alternatives(either.parts(), whole, variables, context);
      return;
    }
    for (int i = 0; i < pattern.parts().size(); i++) {
      if (pattern.parts().get(i).hasVariable()) {
        Node part =
            pattern instanceof Pattern.Fields record
                ? checker.data.field(
                    whole, whole.type(), record.labels().get(i), pattern.span(), context)
                : checker.data.component(whole, whole.type(), i == 0, pattern.span());
        extract(pattern.parts().get(i), part, steps, variables, context);
      }
    }
  }

  /** Each variable takes its value from the first side that matches. */
  private void alternatives(
      List<Pattern> sides, Node value, Map<Symbol, Node> variables, Context context) {
    Span span = value.span();
    GradualType first = typeOf(sides.get(0));
    SetType inside = checker.types.upper(first);
    Map<Symbol, Node> here = new LinkedHashMap<>();
    extract(
        sides.get(0),
        Checker.declared(value, checker.shapes.restrict(value.type(), inside), span),
        null,
        here,
        context);
    if (sides.size() > 1) {
      Node rest =
          Checker.declared(
              value, checker.shapes.restrict(value.type(), checker.sets.negate(inside)), span);
      Map<Symbol, Node> later = new LinkedHashMap<>();
      alternatives(sides.subList(1, sides.size()), rest, later, context);
      Node test = new Node.Is(value, first, checker.types.named("Bool"), span);
      later.forEach(
          (symbol, other) ->
              here.merge(
                  symbol,
                  other,
                  (one, two) ->
                      new Node.If(
                          test,
                          one,
                          two,
                          checker.shapes.join(List.of(one.type(), two.type())),
                          span)));
    }
    variables.putAll(here);
  }

  /** A subject that may be missed is cast to what the patterns are sure to match, which fails. */
  Uncovered uncovered(
      Node subject,
      GradualType covered,
      Coverage coverage,
      String culprit,
      Span span,
      Context context) {
    GradualTypes types = checker.types;
    Object possible = context.isDead() ? null : coverage.missed(types.upper(subject.type()));
    if (possible == null) {
      return new Uncovered(context.isExact() ? null : checker.unreachable(span), null, null);
    }
    Node failure = checker.uses.checked(subject, covered, "the value that is matched", context);
    GradualType known = checker.relation.tightened(subject.type(), covered);
    Object example = certainlyMissed(known, coverage, possible);
    if (example != null && checker.firstRelease.knowsNoNewKinds()) {
      GradualType older = checker.firstRelease.older(known);
      Object missedThen = coverage.missed(types.upper(older));
      if (!checker.shapes.isEmpty(older)
          && (missedThen == null || certainlyMissed(older, coverage, missedThen) == null)) {
        checker.problems.warn(UseRules.NEW_KINDS, subject.span());
        example = null;
      }
    }
    String message =
        culprit + " not cover " + checker.uses.show(subject.type()) + ", which may be ";
    return new Uncovered(
        failure,
        example == null
            ? null
            : checker.uses.error(message + types.describe(example), span, context),
        example);
  }

  /** A type that may be as small as nothing has only to meet some pattern. */
  private @Nullable Object certainlyMissed(GradualType type, Coverage coverage, Object possible) {
    SetType lower = checker.types.lower(type);
    if (!checker.sets.isEmpty(lower)) {
      return type.isStatic() ? possible : coverage.missed(lower);
    }
    return coverage.meets(checker.types.upper(type)) ? null : possible;
  }
}
