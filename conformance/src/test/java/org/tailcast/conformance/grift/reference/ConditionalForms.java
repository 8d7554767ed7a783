package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The typing rules of the forms that choose a branch. */
final class ConditionalForms {
  private ConditionalForms() {}

  static Typed conditional(Datum.Form form, Scope scope) {
    form.requireSize(4);
    return branch(
        form.get(1),
        Checker.infer(form.get(2), scope),
        Checker.infer(form.get(3), scope),
        form.position(),
        scope);
  }

  /** Nested ifs. What remains after a clause, even the else alone, is at the whole form. */
  static Typed cond(List<Datum> clauses, String position, Scope scope) {
    if (clauses.isEmpty()) {
      throw Stop.rejected(position, "else is required");
    }
    Datum.Form clause = clauses.get(0).asForm();
    clause.requireSize(2);
    Typed arm = Checker.infer(clause.get(1), scope);
    if (clause.hasWord(0, "else")) {
      clause.require(clauses.size() == 1, "else must be last");
      return new Typed(arm.expression(), arm.type(), position);
    }
    Typed rest = cond(clauses.subList(1, clauses.size()), position, scope);
    return branch(clause.get(0), arm, rest, position, scope);
  }

  /** An {@code and}, whose identity is true, or an {@code or}, whose identity is false. */
  static Typed connective(boolean identity, List<Datum> operands, String position, Scope scope) {
    if (operands.isEmpty()) {
      return truth(identity, position);
    }
    Typed rest = connective(identity, operands.subList(1, operands.size()), position, scope);
    Typed decided = truth(!identity, position);
    return identity
        ? branch(operands.get(0), rest, decided, position, scope)
        : branch(operands.get(0), decided, rest, position, scope);
  }

  static Typed negation(Datum.Form form, Scope scope) {
    form.requireSize(2);
    String position = form.position();
    return branch(form.get(1), truth(false, position), truth(true, position), position, scope);
  }

  static Typed selection(Datum.Form form, Scope scope) {
    Expression selector = Checker.check(form.get(1), Type.INT, scope);
    List<Datum.Form> clauses = form.from(2).stream().map(Datum::asForm).toList();
    int last = clauses.size() - 1;
    form.require(last >= 0 && clauses.get(last).hasWord(0, "else"), "else is required");
    List<Typed> bodies = new ArrayList<>();
    for (Datum.Form clause : clauses) {
      clause.requireSize(2);
      bodies.add(Checker.infer(clause.get(1), scope));
    }
    Type type = join(bodies, form.position());
    Map<Long, Expression> arms = new HashMap<>();
    for (int index = 0; index < last; index++) {
      Datum.Form constants = clauses.get(index).get(0).asForm();
      constants.require(constants.size() > 0, "expected a constant");
      for (Datum constant : constants.items()) {
        arms.putIfAbsent(constant.asInteger(), bodies.get(index).castTo(type));
      }
    }
    return new Typed(
        new Expression.Switch(selector, arms, bodies.get(last).castTo(type)),
        type,
        form.position());
  }

  private static Typed branch(
      Datum test, Typed consequent, Typed alternative, String position, Scope scope) {
    Type type = join(List.of(consequent, alternative), position);
    return new Typed(
        new Expression.If(
            Checker.check(test, Type.BOOL, scope),
            consequent.castTo(type),
            alternative.castTo(type)),
        type,
        position);
  }

  private static Type join(List<Typed> arms, String position) {
    Type type = Type.DYN;
    for (Typed arm : arms) {
      type = Types.join(type, arm.type()).orElseThrow(() -> Stop.rejected(position, "no join"));
    }
    return type;
  }

  private static Typed truth(boolean value, String position) {
    return new Typed(new Expression.Constant(new Value.Bool(value)), Type.BOOL, position);
  }
}
