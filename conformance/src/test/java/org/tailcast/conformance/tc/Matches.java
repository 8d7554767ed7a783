package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Scope.Variable;
import org.tailcast.conformance.tc.Type.Atom;
import org.tailcast.conformance.tc.Type.Pair;
import org.tailcast.conformance.tc.Type.Range;

/** Matches with one arm for each case of the subject's type. */
record Matches(Expressions expressions) {
  /** A pattern, the values that it matches, and the variables that it binds. */
  private record Pattern(Code code, Type matched, List<Variable> bound) {}

  Code any(Scope scope, int depth, Function<Scope, Code> body) {
    Dice dice = expressions.dice;
    List<Variable> exact = scope.where(Variable::isExact);
    if (exact.isEmpty() || dice.chance(25)) {
      Type type = expressions.types.any(2);
      Code subject = Code.of("($ : $)", expressions.of(type, scope, depth), type);
      return on(subject, type, (part, bound) -> body.apply(extend(scope, bound)));
    }
    Variable one = dice.pick(exact);
    Variable two = dice.pick(exact);
    if (one.equals(two) || dice.chance(70)) {
      return on(
          Code.of(one.name()),
          one.type(),
          (part, bound) -> body.apply(extend(scope.with(one.name(), part), bound)));
    }
    return on(
        Code.of("($, $)", one.name(), two.name()),
        new Pair(one.type(), two.type()),
        (part, bound) -> {
          // The specification does not promise to narrow the parts of a tuple, nor not to.
          Scope inner =
              scope
                  .with(new Variable(one.name(), one.type(), false))
                  .with(new Variable(two.name(), two.type(), false));
          return body.apply(extend(inner, bound));
        });
  }

  static Scope extend(Scope scope, List<Variable> bound) {
    Scope inner = scope;
    for (Variable variable : bound) {
      inner = inner.with(variable);
    }
    return inner;
  }

  /** The body of an arm is made from its case and the variables that its pattern binds. */
  Code on(Code subject, Type type, BiFunction<Type, List<Variable>, Code> body) {
    Dice dice = expressions.dice;
    List<Type> remaining = new ArrayList<>(expressions.types.cases(type));
    List<Code> arms = new ArrayList<>();
    while (!remaining.isEmpty()) {
      Type part = remaining.remove(dice.below(remaining.size()));
      Pattern loose = pattern(part, Relations.OUTLINE_DEPTH, 40);
      boolean isEnough =
          remaining.stream().allMatch(later -> Relations.areSeparable(loose.matched(), later));
      Pattern pattern = isEnough ? loose : pattern(part, Relations.OUTLINE_DEPTH, 100);
      arms.add(Code.of("| $ -> $", pattern.code(), body.apply(part, pattern.bound())));
    }
    return Code.of("(match $ with $)", subject, Code.join(" ", arms));
  }

  /** Matches all of the type; if it tests everywhere, then no more than the type's outline. */
  private Pattern pattern(Type type, int depth, int testPercent) {
    Dice dice = expressions.dice;
    if (type instanceof Pair pair && depth > 0 && dice.chance(85)) {
      Pattern first = pattern(pair.first(), depth - 1, testPercent);
      Pattern second = pattern(pair.second(), depth - 1, testPercent);
      List<Variable> bound = new ArrayList<>(first.bound());
      bound.addAll(second.bound());
      Code code = Code.of(dice.word("($, $)", "($, $)", "($ :: $)"), first.code(), second.code());
      return new Pattern(code, new Pair(first.matched(), second.matched()), bound);
    }
    if (type instanceof Type.Fields record && depth > 0 && testPercent < 100 && dice.chance(70)) {
      String label = dice.pick(List.copyOf(record.fields().keySet()));
      Pattern field = pattern(record.fields().get(label), depth - 1, testPercent);
      Type matched = new Type.Fields(new TreeMap<>(Map.of(label, field.matched())), true);
      return new Pattern(Code.of("{$ = $}", label, field.code()), matched, field.bound());
    }
    if (type instanceof Atom || (type instanceof Range range && range.least() == range.most())) {
      return new Pattern(expressions.values.literal(type), type, List.of());
    }
    String name = dice.name("p");
    List<Variable> bound = List.of(new Variable(name, type, true));
    Type tested = Relations.outline(type, depth);
    return dice.chance(testPercent)
        ? new Pattern(Code.of("($ : $)", name, new Code.Fixed(tested)), tested, bound)
        : new Pattern(Code.of(name), Type.ANY, bound);
  }
}
