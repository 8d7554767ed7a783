package org.tailcast.conformance.ldgv;

import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.ldgv.Types.Liberty;

/** Takes terms from one type to another, by casts that are written or left to be inserted. */
final class Conversions {
  private final Dice dice;
  private final Types types;
  private final int percentWritten;

  Conversions(Dice dice, Types types) {
    this.dice = dice;
    this.types = types;
    percentWritten = dice.pick(List.of(0, 40, 80));
  }

  /** The term, for a place where it is checked against the goal. */
  Term fit(Typed typed, Type goal) {
    if (typed.type().equals(goal)) {
      return typed.term();
    }
    if (!Types.areConsistent(typed.type(), goal)) {
      return written(typed, goal).term();
    }
    // The compiler would take the goal inside these forms.
    Term term = typed.term();
    boolean takesGoal =
        term instanceof Term.Lambda
            || term instanceof Term.Let
            || term instanceof Term.LetPair
            || term instanceof Term.Case;
    return Term.inserted(takesGoal ? ascribe(term, typed.type()) : term, typed.type(), goal);
  }

  /** A call of the identity: it checks the term, and hides its value from the compiler. */
  Term ascribe(Term term, Type type) {
    String name = dice.name("i");
    return new Term.Apply(new Term.Lambda(name, type, new Term.Variable(name)), term);
  }

  /** A term that has the target type wherever it stands. */
  Typed convert(Typed typed, Type target) {
    return dice.chance(percentWritten)
        ? written(typed, target)
        : new Typed(ascribe(fit(typed, target), target), target, typed.truth());
  }

  Term exactly(Typed typed, Type target) {
    return (typed.type().equals(target) ? typed : convert(typed, target)).term();
  }

  private static Typed written(Typed typed, Type target) {
    Term cast = new Term.Cast(typed.term(), Substitution.copy(typed.type()), target, true);
    return new Typed(cast, target, typed.truth());
  }

  /** Through some views of the truth, which may lie, and on to the target. */
  Typed recast(Typed typed, int views, Type target, Scope scope) {
    Typed result = typed;
    for (int i = 0; i < views; i++) {
      if (dice.chance(percentWritten / 2)) {
        result = written(result, types.view(typed.truth(), scope, Liberty.GUARDS));
        result = written(result, types.view(typed.truth(), scope, Liberty.LIES));
      } else {
        result = convert(result, types.view(typed.truth(), scope, Liberty.LIES));
      }
    }
    return convert(result, target);
  }

  /** Makes a term ready to be applied or taken apart. Its truth is a Π or a Σ. */
  Typed open(Typed typed) {
    Type.Dependent truth = (Type.Dependent) typed.truth().unfolded();
    if (typed.type().equals(Type.DYNAMIC)) {
      Type ground = Type.ground(truth.isPair());
      return new Typed(Term.inserted(typed.term(), Type.DYNAMIC, ground), ground, truth);
    }
    if (typed.type().unfolded() instanceof Type.Dependent type
        && (!type.depends() || (truth.depends() && type.first().equals(truth.first())))) {
      return new Typed(typed.term(), type, truth);
    }
    return new Typed(convert(typed, truth).term(), truth);
  }
}
