package org.tailcast.conformance.grady;

import static org.tailcast.conformance.grady.Type.DYNAMIC;
import static org.tailcast.conformance.grady.Type.NAT;

import java.util.List;
import org.tailcast.conformance.dice.Dice;

/** Random terms for a given truth. */
final class Terms {
  private final Dice dice;
  private final Builder builder;
  private final Views views;
  private final int lies;

  /** The last parameter is the percentage of casts that go by way of a lie. */
  Terms(Dice dice, Builder builder, Views views, int lies) {
    this.dice = dice;
    this.builder = builder;
    this.views = views;
    this.lies = lies;
  }

  Term term(Type truth, Scope scope, int depth) {
    if (dice.chance(lies / 4)) {
      return builder.convert(plain(views.lie(truth), scope, depth - 1), DYNAMIC);
    }
    Term term = plain(truth, scope, depth);
    return dice.chance(25) ? recast(term, truth, scope) : term;
  }

  /** Casts a term through a few views. */
  Term recast(Term term, Type truth, Scope scope) {
    Term result = term;
    for (int remaining = dice.between(1, 3); remaining > 0; remaining--) {
      if (dice.chance(lies)) {
        result = builder.convert(result, views.view(views.lie(truth), scope));
      }
      result = builder.convert(result, views.view(truth, scope));
    }
    return result;
  }

  /** Calls the functions in a value, so that the casts on them have their say. */
  Term observe(Term term, Type truth, Scope scope, int depth) {
    if (truth instanceof Type.Arrow arrow) {
      // The function may have no use for an argument that fails.
      Type given = dice.chance(lies / 2) ? views.lie(arrow.from()) : arrow.from();
      return observe(builder.apply(term, term(given, scope, depth)), arrow.to(), scope, depth);
    }
    if (truth instanceof Type.Forall forall) {
      Type argument = views.truth(Scope.EMPTY, 1);
      Type instance = argument.isSimple() ? argument : NAT;
      return observe(instantiate(term, forall, instance, scope), forall.at(instance), scope, depth);
    }
    if (!truth.holds(part -> part instanceof Type.Arrow)) {
      return term;
    }
    if (truth instanceof Type.ListOf list) {
      return builder.listCase(
          term,
          builder.convert(Builder.number(0), DYNAMIC),
          (head, tail) -> Builder.pair(observe(head, list.element(), scope, depth), tail));
    }
    Type.Product product = (Type.Product) truth;
    Term halves =
        builder.lambda(
            views.view(truth, scope),
            name ->
                Builder.pair(
                    observe(builder.project(name, 0), product.first(), scope, depth),
                    observe(builder.project(name, 1), product.second(), scope, depth)));
    return builder.apply(halves, term);
  }

  private Term plain(Type truth, Scope scope, int depth) {
    List<Term.Name> names = scope.namesOf(truth);
    if (!names.isEmpty() && dice.chance(depth <= 0 ? 80 : 25)) {
      return dice.pick(names);
    }
    if (depth <= 0 || dice.chance(30)) {
      return introduce(truth, scope, depth - 1);
    }
    return eliminate(truth, scope, depth - 1);
  }

  private Term introduce(Type truth, Scope scope, int depth) {
    if (truth instanceof Type.Arrow arrow) {
      return builder.lambda(
          views.view(arrow.from(), scope),
          name -> using(name, arrow.from(), arrow.to(), scope.with(name, arrow.from()), depth));
    } else if (truth instanceof Type.Product product) {
      return Builder.pair(
          term(product.first(), scope, depth), term(product.second(), scope, depth));
    } else if (truth instanceof Type.ListOf list) {
      return switch (dice.below(5)) {
        case 0 -> Builder.empty(views.view(list.element(), scope));
        case 1 -> builder.cons(term(list.element(), scope, depth), term(truth, scope, depth));
        default -> builder.brackets(dice.several(1, 3, () -> term(list.element(), scope, depth)));
      };
    } else if (truth instanceof Type.Forall forall) {
      Type.Variable fresh = new Type.Variable(dice.name("X"), forall.variable().simple());
      return Builder.abstraction(fresh, introduce(forall.at(fresh), scope, depth));
    } else if (truth instanceof Type.Variable) {
      // A lie may have taken away the argument that has this type.
      List<Term.Name> names = scope.namesOf(truth);
      return names.isEmpty() ? builder.convert(Builder.number(0), DYNAMIC) : dice.pick(names);
    } else if (truth.equals(NAT)) {
      return depth >= 0
          ? builder.successor(term(NAT, scope, depth))
          : Builder.number(dice.below(4));
    }
    return new Term.Constant("triv", new Value.Trivial(), Type.UNIT);
  }

  /** Pairs are strict, so a term may use a name by pairing with it. */
  private Term using(Term.Name name, Type held, Type truth, Scope scope, int depth) {
    Term term = term(truth, scope, depth);
    return depth > -3 && dice.chance(50)
        ? builder.project(Builder.pair(observe(name, held, scope, depth - 1), term), 1)
        : term;
  }

  private Term eliminate(Type truth, Scope scope, int depth) {
    Type other = views.truth(scope, dice.below(3));
    return switch (dice.below(9)) {
      case 0, 1, 2 ->
          builder.apply(
              term(new Type.Arrow(other, truth), scope, depth), term(other, scope, depth));
      case 3 ->
          dice.chance(50)
              ? builder.project(term(new Type.Product(truth, other), scope, depth), 0)
              : builder.project(term(new Type.Product(other, truth), scope, depth), 1);
      case 4 ->
          builder.numberCase(
              term(NAT, scope, depth),
              term(truth, scope, depth),
              less -> term(truth, scope.with(less, NAT), depth));
      case 5 -> {
        Type list = new Type.ListOf(other);
        yield builder.listCase(
            term(list, scope, depth),
            term(truth, scope, depth),
            (head, tail) ->
                using(head, other, truth, scope.with(head, other).with(tail, list), depth));
      }
      case 6 -> new Loops(dice, builder, views, this).loop(term(truth, scope, depth), truth, scope);
      default -> underVariable(truth, scope, depth);
    };
  }

  /** Hides the truth, or a part of it, behind a type variable that is instantiated at once. */
  private Term underVariable(Type truth, Scope scope, int depth) {
    boolean whole = truth.parts().isEmpty() || truth instanceof Type.Forall || dice.chance(40);
    Type hidden = whole ? truth : dice.pick(truth.parts());
    Type.Variable variable = views.variable(hidden.isSimple());
    Scope inner = scope.with(variable, hidden);
    Term body = recast(term(truth, inner, depth), truth, inner);
    Type instance = variable.simple() ? hidden : views.view(hidden, scope);
    return Builder.instantiate(Builder.abstraction(variable, body), instance);
  }

  private Term instantiate(Term term, Type.Forall truth, Type instance, Scope scope) {
    boolean ready = term.type().ground().equals(truth.ground());
    Term function =
        ready ? term : builder.convert(term, truth.map(body -> views.view(body, scope)));
    Type argument = truth.variable().simple() ? instance : views.view(instance, scope);
    return Builder.instantiate(function, argument);
  }
}
