package org.tailcast.conformance.grady;

import static org.tailcast.conformance.grady.Type.DYNAMIC;
import static org.tailcast.conformance.grady.Type.NAT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tailcast.conformance.dice.Dice;

/**
 * The typing rules and cast insertion. Whatever it is given, it builds a well-typed term: a part
 * that the rules would refuse goes through {@code ?} first.
 */
final class Builder {
  private static final Type ANY_FUNCTION = new Type.Arrow(DYNAMIC, DYNAMIC);
  private static final Type ANY_PAIR = new Type.Product(DYNAMIC, DYNAMIC);
  private static final Type ANY_LIST = new Type.ListOf(DYNAMIC);

  private final Dice dice;
  private final boolean core;
  private final int written;

  /** The last parameter is the percentage of conversions that Surface writes as casts. */
  Builder(Dice dice, boolean core, int written) {
    this.written = written;
    this.dice = dice;
    this.core = core;
  }

  static Term number(int count) {
    return new Term.Constant(Integer.toString(count), new Value.Natural(count), NAT);
  }

  static Term pair(Term first, Term second) {
    return new Term.Pair(first, second, new Type.Product(first.type(), second.type()));
  }

  static Term empty(Type element) {
    String text = "[" + element.source() + "][]";
    return new Term.Constant(text, new Value.Items(List.of()), new Type.ListOf(element));
  }

  static Term abstraction(Type.Variable variable, Term body) {
    return new Term.TypeLambda(variable, body, new Type.Forall(variable, body.type()));
  }

  static Term instantiate(Term function, Type argument) {
    return new Term.Instantiate(function, argument, ((Type.Forall) function.type()).at(argument));
  }

  Term lambda(Type type, Function<Term.Name, Term> body) {
    Term.Name parameter = new Term.Name(dice.name("x"), type);
    Term inside = body.apply(parameter);
    return new Term.Lambda(parameter, inside, new Type.Arrow(type, inside.type()));
  }

  Term apply(Term function, Term argument) {
    Term callee = expose(function, ANY_FUNCTION);
    Type.Arrow arrow = (Type.Arrow) callee.type();
    return new Term.Apply(callee, fit(argument, arrow.from()), arrow.to());
  }

  Term successor(Term operand) {
    return new Term.Prefix("succ", fit(operand, NAT), NAT);
  }

  Term project(Term pair, int index) {
    Term subject = expose(pair, ANY_PAIR);
    return new Term.Prefix(index == 0 ? "fst" : "snd", subject, subject.type().parts().get(index));
  }

  Term cons(Term head, Term tail) {
    Term rest = expose(tail, ANY_LIST);
    return new Term.Cons(fit(head, rest.type().parts().get(0)), rest, rest.type());
  }

  Term brackets(List<Term> elements) {
    Type last = elements.get(elements.size() - 1).type();
    List<Term> fitted = new ArrayList<>();
    elements.forEach(element -> fitted.add(fit(element, last)));
    return new Term.Brackets(fitted, new Type.ListOf(last));
  }

  Term numberCase(Term subject, Term zero, Function<Term.Name, Term> other) {
    Term.Name less = new Term.Name(dice.name("n"), NAT);
    return branches(fit(subject, NAT), zero, List.of(less), other.apply(less));
  }

  Term listCase(Term subject, Term empty, BiFunction<Term.Name, Term.Name, Term> other) {
    Term list = expose(subject, ANY_LIST);
    Term.Name head = new Term.Name(dice.name("h"), list.type().parts().get(0));
    Term.Name tail = new Term.Name(dice.name("t"), list.type());
    return branches(list, empty, List.of(head, tail), other.apply(head, tail));
  }

  /** A term of just this type, by a written cast or as the argument of an identity function. */
  Term convert(Term term, Type type) {
    if (core || (type.isBoxable() && term.type().isBoxable() && dice.chance(written))) {
      boolean boxed = term.type().equals(DYNAMIC) && dice.chance(95);
      Term dynamic = boxed ? term : apply(explicit(term.type(), true), term);
      return type.equals(DYNAMIC) && dice.chance(95)
          ? dynamic
          : apply(explicit(type, false), dynamic);
    }
    return apply(lambda(type, name -> name), term);
  }

  private Term branches(Term subject, Term empty, List<Term.Name> names, Term other) {
    boolean agree = !core && empty.type().isConsistentWith(other.type());
    Term first = agree || empty.type().equals(other.type()) ? empty : convert(empty, other.type());
    Type type = first.type().join(other.type());
    return new Term.Case(subject, fit(first, type), names, fit(other, type), type);
  }

  private Term explicit(Type type, boolean inward) {
    boolean skeleton = core && (type.equals(ANY_FUNCTION) || type.equals(ANY_PAIR));
    boolean squashing = skeleton && dice.chance(70);
    Term cast =
        inward
            ? new Term.Explicit(squashing ? "squash" : "box", type, new Type.Arrow(type, DYNAMIC))
            : new Term.Explicit(squashing ? "split" : "unbox", type, new Type.Arrow(DYNAMIC, type));
    // Now and then the cast is passed around as a function before it is used.
    return dice.chance(4) ? apply(lambda(cast.type(), name -> name), cast) : cast;
  }

  private Term expose(Term term, Type ground) {
    return term.type().ground().equals(ground) ? term : fit(term, ground);
  }

  private Term fit(Term term, Type type) {
    if (term.type().equals(type)) {
      return term;
    }
    if (core) {
      return convert(term, type);
    }
    boolean consistent = term.type().isConsistentWith(type);
    return new Term.Inserted(consistent ? term : convert(term, DYNAMIC), type);
  }
}
