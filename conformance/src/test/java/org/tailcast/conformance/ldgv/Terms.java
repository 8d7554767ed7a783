package org.tailcast.conformance.ldgv;

import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.ldgv.Types.Liberty;

/** Random terms, for the places where the compiler infers a type and those where it checks one. */
final class Terms {
  final Dice dice;
  final Types types;
  final Conversions conversions;
  final Uses uses;
  final Loops loops;
  private final Values values;

  Terms(Dice dice) {
    this.dice = dice;
    types = new Types(dice);
    conversions = new Conversions(dice, types);
    uses = new Uses(this);
    loops = new Loops(this);
    values = new Values(this);
  }

  /** A term that may stand where it is checked against this type. */
  Term checked(Type goal, Scope scope) {
    if (scope.depth() > 0 && dice.chance(25)) {
      return control(goal, scope.deeper(), true);
    }
    if (goal.unfolded() instanceof Type.Dependent type && !type.isPair() && dice.chance(40)) {
      return values.checkedLambda(type, scope);
    }
    return conversions.fit(inferred(goal, scope), goal);
  }

  Term exact(Type type, Scope scope) {
    return conversions.exactly(inferred(type, scope), type);
  }

  /** A term whose type is a view of the truth. */
  Typed inferred(Type truth, Scope scope) {
    List<Typed> variables = scope.where(variable -> variable.truth().equals(truth));
    boolean hasNoLiteral =
        truth instanceof Type.Variable || truth.unfolded() instanceof Type.NatRec;
    if (!variables.isEmpty() && dice.chance(scope.depth() <= 0 && hasNoLiteral ? 100 : 50)) {
      return dice.pick(variables);
    }
    Scope inner = scope.deeper();
    if (scope.depth() > 0 && types.lies()) {
      Typed wrong = conversions.convert(inferred(types.lie(truth, scope), inner), Type.DYNAMIC);
      return new Typed(wrong.term(), Type.DYNAMIC, truth);
    }
    return switch (scope.depth() <= 0 ? -1 : dice.below(12)) {
      case 0, 1, 2 ->
          conversions.recast(inferred(truth, inner), dice.below(3), view(truth, scope), scope);
      case 3, 4 -> new Typed(control(truth, inner, false), truth);
      case 5 -> uses.call(inferred(Type.function(types.any(scope, 1), truth), inner), inner);
      case 6 -> projection(truth, inner);
      case 7 -> dice.chance(30) ? loops.around(inferred(truth, inner), inner) : fold(truth, inner);
      default -> values.of(truth, scope);
    };
  }

  Type view(Type truth, Scope scope) {
    return types.view(truth, scope, Liberty.HONEST);
  }

  private Typed projection(Type truth, Scope scope) {
    boolean isFirst = dice.chance(50);
    Type other = types.any(scope, 0);
    Typed pair =
        conversions.open(
            inferred(isFirst ? Type.pair(truth, other) : Type.pair(other, truth), scope));
    Type.Dependent type = (Type.Dependent) pair.type();
    return new Typed(
        new Term.Projection(isFirst, pair.term()), isFirst ? type.first() : type.second(), truth);
  }

  private Typed fold(Type truth, Scope scope) {
    String predecessor = dice.name("m");
    String previous = dice.name("y");
    Scope inner = scope.with(predecessor, Type.NAT, Type.NAT).with(previous, truth, truth);
    Term.Arms arms = new Term.Arms(checked(truth, scope), predecessor, checked(truth, inner));
    return new Typed(
        new Term.NatRec(checked(Type.NAT, scope.shallow()), previous, truth, null, arms), truth);
  }

  /** The forms that pass a goal on to their bodies. Without one, the bodies have the exact type. */
  private Term control(Type type, Scope scope, boolean isChecked) {
    Uses.Body body = (goal, inner) -> isChecked ? checked(goal, inner) : exact(goal, inner);
    List<Typed> headers = scope.where(variable -> variable.truth() instanceof Type.Labels);
    if (!headers.isEmpty() && dice.chance(40)) {
      return uses.choose(dice.pick(headers), type, scope, body);
    }
    List<Typed> compound =
        scope.where(variable -> variable.truth().unfolded() instanceof Type.Dependent);
    Typed value =
        (!compound.isEmpty() && dice.chance(60))
            ? dice.pick(compound)
            : inferred(types.any(scope, 2), scope);
    if (value.truth().unfolded() instanceof Type.Dependent whole && dice.chance(75)) {
      if (whole.isPair()) {
        return uses.split(value, scope, inner -> body.of(type, inner));
      }
      value = uses.call(value, scope);
    }
    return uses.let(value, scope, inner -> body.of(type, inner));
  }
}
