package org.tailcast.conformance.ldgv;

import org.tailcast.conformance.dice.Dice;

/** The terms that make a value of each type. */
final class Values {
  private final Terms terms;
  private final Dice dice;
  private final Conversions conversions;

  Values(Terms terms) {
    this.terms = terms;
    dice = terms.dice;
    conversions = terms.conversions;
  }

  Typed of(Type truth, Scope scope) {
    Typed value = introduce(truth.unfolded(), scope);
    return new Typed(value.term(), value.type(), truth);
  }

  private Typed introduce(Type truth, Scope scope) {
    Scope inner = scope.deeper();
    if (truth instanceof Type.Dependent whole) {
      return whole.isPair() ? pair(whole, inner) : lambda(whole, inner);
    } else if (truth instanceof Type.Case choice) {
      Typed header = new Typed(choice.header(), new Type.Labels(scope.labelsOf(choice.header())));
      return new Typed(terms.uses.choose(header, truth, inner, terms::exact), truth);
    } else if (truth instanceof Type.NatRec natrec) {
      return new Typed(layers(natrec, scope.shallow()), truth);
    } else if (truth instanceof Type.Variable) {
      return scope.where(variable -> variable.truth().equals(truth)).get(0);
    } else if (truth.equals(Type.DYNAMIC)) {
      return conversions.convert(terms.inferred(terms.types.any(scope, 0), inner), truth);
    } else if (truth.equals(Type.BOTTOM)) {
      return conversions.convert(terms.uses.literal(Type.UNIT), truth);
    } else if (truth.equals(Type.INT) && scope.depth() > 0) {
      String operator = dice.chance(5) ? "/" : dice.word("+", "-", "*");
      return new Typed(new Term.Arithmetic(operand(inner), operator, operand(inner)), truth);
    }
    return terms.uses.literal(truth);
  }

  private Term operand(Scope scope) {
    Typed operand = terms.inferred(dice.chance(50) ? Type.INT : Type.NAT, scope);
    return Term.inserted(operand.term(), operand.type(), Type.INT);
  }

  private Typed lambda(Type.Dependent truth, Scope scope) {
    String name = dice.name("x");
    Type domain = truth.depends() ? truth.first() : terms.view(truth.first(), scope);
    Typed body =
        terms.inferred(
            truth.secondAt(new Term.Variable(name)), scope.with(name, domain, truth.first()));
    return new Typed(
        new Term.Lambda(name, domain, body.term()), close(truth, name, domain, body.type()));
  }

  /** Binds the variable in the second part, under the name that the truth has for it, if any. */
  private static Type close(Type.Dependent truth, String name, Type first, Type second) {
    String binder =
        truth.depends() ? truth.binder() : Substitution.mentions(second, name) ? name : Type.UNUSED;
    Type renamed = Substitution.of(name, new Term.Variable(binder)).in(second);
    return new Type.Dependent(truth.isPair(), binder, first, renamed);
  }

  Term checkedLambda(Type.Dependent goal, Scope scope) {
    String name = dice.name("x");
    Type domain = goal.depends() ? goal.first() : terms.view(goal.first(), scope);
    Scope inner = scope.deeper().with(name, domain, goal.first());
    Term lambda =
        new Term.Lambda(name, domain, terms.checked(goal.secondAt(new Term.Variable(name)), inner));
    return goal.depends()
        ? lambda
        : Term.inserted(lambda, Type.function(domain, goal.second()), goal);
  }

  /** It is always cast, since the type of a bare pair remembers the first part. */
  private Typed pair(Type.Dependent truth, Scope scope) {
    String name = dice.name("p");
    if (truth.depends() && dice.chance(50)) {
      Term first = conversions.ascribe(terms.checked(truth.first(), scope), truth.first());
      Scope inner = scope.with(name, truth.first(), truth.first());
      Typed second = terms.inferred(truth.secondAt(new Term.Variable(name)), inner);
      Type type = close(truth, name, truth.first(), second.type());
      return conversions.convert(
          new Typed(new Term.Pair(name, first, second.term()), type), terms.view(truth, scope));
    }
    Typed first =
        truth.depends() ? terms.uses.literal(truth.first()) : terms.inferred(truth.first(), scope);
    Typed second = terms.inferred(truth.secondAt(first.term()), scope);
    Term pair = new Term.Pair(name, first.term(), second.term());
    Type type = Type.pair(first.type(), second.type());
    if (truth.depends() && dice.chance(50)) {
      return new Typed(conversions.ascribe(Term.inserted(pair, type, truth), truth), truth);
    }
    return conversions.convert(new Typed(pair, type), terms.view(truth, scope));
  }

  /** The motive is either the type at the predecessor, or a variable for the compiler to solve. */
  private Term layers(Type.NatRec type, Scope scope) {
    String predecessor = dice.name("m");
    String previous = dice.name("y");
    boolean isSolved = dice.chance(40);
    String unknown = dice.name("T");
    Type motive = isSolved ? new Type.Variable(unknown) : type.at(new Term.Variable(predecessor));
    Type next = type.successorOf(motive);
    Scope inner = scope.with(previous, motive, motive);
    Uses.Body arm = isSolved ? terms::exact : terms::checked;
    return new Term.NatRec(
        type.index(),
        previous,
        motive,
        isSolved ? new Type.NatRec(type.index(), type.zero(), unknown, next) : null,
        new Term.Arms(arm.of(type.zero(), scope), predecessor, arm.of(next, inner)));
  }
}
