package org.tailcast.conformance.ldgv;

import java.util.List;
import java.util.function.Function;
import org.tailcast.conformance.dice.Dice;

/** The terms that call, name, take apart or branch on a value. */
final class Uses {
  /** Makes a term for a type. */
  interface Body {
    Term of(Type type, Scope scope);
  }

  private final Terms terms;
  private final Dice dice;
  private final Conversions conversions;

  Uses(Terms terms) {
    this.terms = terms;
    dice = terms.dice;
    conversions = terms.conversions;
  }

  Typed literal(Type type) {
    if (type instanceof Type.Labels set) {
      String label = dice.pick(set.labels());
      return new Typed(new Term.Literal(label), Type.singleton(label), type);
    }
    if (Type.NAT.isBelow(type)) {
      return new Typed(Term.number(dice.below(4)), Type.NAT, type);
    }
    String text = type.equals(Type.UNIT) ? "()" : type.equals(Type.DOUBLE) ? "2.5" : "\"text\"";
    return new Typed(new Term.Literal(text), type);
  }

  Typed call(Typed callee, Scope scope) {
    Typed function = conversions.open(callee);
    Type.Dependent type = (Type.Dependent) function.type();
    Type.Dependent truth = (Type.Dependent) function.truth();
    if (!truth.depends()) {
      Term argument =
          type.first().equals(truth.first())
              ? terms.checked(truth.first(), scope)
              : conversions.fit(terms.inferred(truth.first(), scope), type.first());
      return new Typed(new Term.Apply(function.term(), argument), type.second(), truth.second());
    }
    List<Typed> variables = scope.where(variable -> variable.type().isBelow(truth.first()));
    Typed index =
        (!variables.isEmpty() && dice.chance(40)) ? dice.pick(variables) : literal(truth.first());
    return new Typed(
        new Term.Apply(function.term(), conversions.fit(index, type.first())),
        type.secondAt(index.term()),
        truth.secondAt(index.term()));
  }

  /** A variable is hidden first: the compiler would know that the two are equal. */
  Term let(Typed value, Scope scope, Function<Scope, Term> body) {
    String name = dice.name("v");
    Term term = value.term();
    return new Term.Let(
        name,
        term instanceof Term.Variable ? conversions.ascribe(term, value.type()) : term,
        body.apply(scope.with(name, value.type(), value.truth())));
  }

  /** The parts are the last two variables of the body's scope. */
  Term split(Typed value, Scope scope, Function<Scope, Term> body) {
    Typed pair = conversions.open(value);
    Type.Dependent truth = (Type.Dependent) pair.truth();
    if (truth.depends() && !((Type.Dependent) pair.type()).first().equals(truth.first())) {
      pair = conversions.convert(value, truth);
    }
    Type.Dependent type = (Type.Dependent) pair.type();
    Term.Variable first = new Term.Variable(dice.name("a"));
    String second = dice.name("d");
    Scope inner =
        scope
            .with(first.name(), type.first(), truth.first())
            .with(second, type.secondAt(first), truth.secondAt(first));
    return new Term.LetPair(first.name(), second, pair.term(), body.apply(inner));
  }

  /** A {@code case} on a variable whose truth is a label set. */
  Term choose(Typed header, Type type, Scope scope, Body body) {
    Term.Variable variable = (Term.Variable) header.term();
    if (header.type() instanceof Type.Labels set) {
      Function<String, Term> branch =
          label ->
              body.of(
                  Substitution.of(variable.name(), new Term.Literal(label)).in(type),
                  scope.knowing(variable, label));
      return new Term.Case(variable, Types.branches(set.labels(), branch));
    }
    if (!header.type().equals(Type.DYNAMIC)) {
      return body.of(type, scope);
    }
    Type.Labels set = terms.types.lies() ? terms.types.labels() : (Type.Labels) header.truth();
    return new Term.Case(
        new Term.Cast(variable, Type.DYNAMIC, set, dice.chance(30)),
        Types.branches(set.labels(), label -> body.of(type, scope)));
  }

  /** A dynamic term that shows a value, and what the functions in it return. */
  Term observe(Typed value, Scope scope) {
    Type truth = value.truth().unfolded();
    if (truth instanceof Type.Dependent whole && whole.isPair()) {
      return split(value, scope, inner -> both(last(inner, 2), last(inner, 1), inner));
    } else if (truth instanceof Type.Dependent && dice.chance(40)) {
      return let(
          value,
          scope,
          inner -> both(call(last(inner, 1), inner), call(last(inner, 1), inner), inner));
    } else if (truth instanceof Type.Dependent) {
      return observe(call(value, scope), scope);
    } else if (truth instanceof Type.Case choice) {
      Typed header = new Typed(choice.header(), new Type.Labels(scope.labelsOf(choice.header())));
      Body branch = (unused, inner) -> observe(last(inner, 1), inner);
      return let(value, scope, inner -> choose(header, Type.DYNAMIC, inner, branch));
    }
    return conversions.exactly(value, Type.DYNAMIC);
  }

  private Term both(Typed one, Typed other, Scope scope) {
    Term pair = new Term.Pair(dice.name("p"), observe(one, scope), observe(other, scope));
    return conversions.exactly(new Typed(pair, Type.ground(true)), Type.DYNAMIC);
  }

  static Typed last(Scope scope, int place) {
    return scope.variables().get(scope.variables().size() - place);
  }
}
