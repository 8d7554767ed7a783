package org.tailcast.compiler.internal.lang.grady;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;

/**
 * The typing rules. Core demands equal types wherever two meet. Surface demands consistent ones,
 * and puts a cast there.
 */
final class Checker {
  /** A term that has its casts, and its type. */
  record Typed(Term term, TypeValue type) {}

  private final TypeTable table;
  private final Relations relations;
  private final boolean insertsCasts;
  private final @Nullable Span coreMark;
  private final TypeValue dynamic;
  private final TypeValue natural;

  /** {@code forall (X <: ?).[X]}. */
  private final TypeValue nil;

  /** The mark is what made the program Core, if the user did not say so. */
  Checker(TypeTable table, boolean insertsCasts, @Nullable Span coreMark) {
    this.table = table;
    this.coreMark = coreMark;
    this.insertsCasts = insertsCasts;
    relations = new Relations(table);
    dynamic = table.dynamic();
    natural = table.of(Head.NAT);
    TypeValue element = table.computed(Head.COMPUTED, "X");
    nil = table.generalize(element, dynamic, table.of(Head.LIST, element));
  }

  /** A signature is a check, not a cast, and the name has the type of the body. */
  Definition define(Definition definition) {
    TypeValue signature = definition.signature();
    Typed body = infer(definition.body(), new Hint(signature, false));
    if (!relations.isSubtype(body.type(), signature)) {
      throw mismatch("the definition of " + definition.name(), body, Relations.write(signature));
    }
    definition.name().type = body.type();
    return new Definition(definition.name(), signature, body.term());
  }

  Typed infer(Term term, Hint hint) {
    Typed typed = inferForm(term, hint);
    TypeValue element = hint.element();
    return element == null ? typed : asList(typed, element);
  }

  private Typed asList(Typed typed, TypeValue element) {
    return typed.type() == nil
        ? new Typed(
            new Term.Instantiation(typed.term(), element, typed.term().span()),
            table.of(Head.LIST, element))
        : typed;
  }

  private Typed inferForm(Term term, Hint hint) {
    Span span = term.span();
    if (term instanceof Term.Name name) {
      return new Typed(term, name.binder().type());
    } else if (term instanceof Term.Literal literal) {
      return new Typed(term, literal.value() instanceof Long ? natural : table.of(Head.UNIT));
    } else if (term instanceof Term.Nil) {
      return new Typed(term, nil);
    } else if (term instanceof Term.Retract retract) {
      return retract(retract);
    } else if (term instanceof Term.Abstraction function) {
      return abstraction(function, hint);
    } else if (term instanceof Term.Application call) {
      Typed function =
          eliminate(infer(call.function(), Hint.NONE), Head.FUNCTION, "the applied term");
      Term argument = check(call.argument(), function.type().part(0), "the argument");
      return new Typed(
          new Term.Application(function.term(), argument, span), function.type().part(1));
    } else if (term instanceof Term.Instantiation call) {
      return instantiation(call);
    } else if (term instanceof Term.Successor next) {
      Term number = check(next.number(), natural, "the operand of succ");
      return new Typed(new Term.Successor(number, span), natural);
    } else if (term instanceof Term.Pair pair) {
      Typed first = infer(pair.first(), hint.part(Head.PAIR, 0));
      Typed second = infer(pair.second(), hint.part(Head.PAIR, 1));
      return new Typed(
          new Term.Pair(first.term(), second.term(), span),
          table.of(Head.PAIR, first.type(), second.type()));
    } else if (term instanceof Term.Projection part) {
      Typed pair = eliminate(infer(part.pair(), Hint.NONE), Head.PAIR, "the projected term");
      return new Typed(
          new Term.Projection(part.index(), pair.term(), span), pair.type().part(part.index()));
    } else if (term instanceof Term.Cons cons) {
      return cons(cons, hint);
    } else if (term instanceof Term.Case choice) {
      return caseOf(choice, hint);
    }
    Term.Cast cast = (Term.Cast) term;
    Term value = check(cast.value(), cast.source(), "the operand of a cast");
    return new Typed(
        new Term.Cast(value, cast.source(), cast.target(), cast.label()), cast.target());
  }

  private Typed retract(Term.Retract retract) {
    TypeValue type = retract.type();
    boolean isSkeleton =
        (type.is(Head.FUNCTION) || type.is(Head.PAIR)) && type == table.ground(type);
    if (retract.isOnSkeleton() ? !isSkeleton : !relations.canBeBoxed(type)) {
      String wanted =
          retract.isOnSkeleton() ? "? -> ? or (?, ?)" : "a type built from Simple types and ?";
      throw new Rejection(
          retract.keyword() + " takes " + wanted + ", not " + Relations.write(type),
          retract.span());
    }
    return new Typed(
        retract,
        retract.injects()
            ? table.of(Head.FUNCTION, type, dynamic)
            : table.of(Head.FUNCTION, dynamic, type));
  }

  private Typed abstraction(Term.Abstraction function, Hint hint) {
    Binder parameter = function.parameter();
    Typed body;
    TypeValue type;
    if (parameter.kind == Binder.Kind.TYPE) {
      TypeValue variable = table.computed(Head.COMPUTED, parameter);
      body = infer(function.body(), hint.at(variable, table));
      type = table.generalize(variable, parameter.type(), body.type());
    } else {
      body = infer(function.body(), hint.part(Head.FUNCTION, 1));
      type = table.of(Head.FUNCTION, parameter.type(), body.type());
    }
    return new Typed(new Term.Abstraction(parameter, body.term(), function.span()), type);
  }

  private Typed instantiation(Term.Instantiation call) {
    Typed function = infer(call.function(), Hint.NONE);
    if (!function.type().is(Head.FORALL)) {
      throw mismatch("the term applied to a type", function, "a forall type");
    }
    TypeValue bound = function.type().part(0);
    if (!relations.isSubtype(call.argument(), bound)) {
      throw new Rejection(
          Relations.write(call.argument()) + " is not below the bound " + Relations.write(bound),
          call.span());
    }
    return new Typed(
        new Term.Instantiation(function.term(), call.argument(), call.span()),
        table.instantiate(function.type(), call.argument()));
  }

  /** The tail says what the elements are, unless a bare {@code []} leaves that open. */
  private Typed cons(Term.Cons cons, Hint hint) {
    if (hint.element() == null && BareLists.onlyHeadTellsType(cons)) {
      Typed first = infer(cons.head(), Hint.NONE);
      Typed rest = infer(cons.tail(), new Hint(table.of(Head.LIST, first.type()), false));
      Term element = coerce(first, rest.type().part(0), "the element");
      return new Typed(new Term.Cons(element, rest.term(), cons.span()), rest.type());
    }
    Typed tail = inferForm(cons.tail(), hint);
    Term head;
    if (tail.type() == nil) {
      Typed last = infer(cons.head(), hint.part(Head.LIST, 0));
      head = last.term();
      tail = asList(tail, last.type());
    } else {
      tail = eliminate(tail, Head.LIST, "the tail");
      head = check(cons.head(), tail.type().part(0), "the element");
    }
    return new Typed(new Term.Cons(head, tail.term(), cons.span()), tail.type());
  }

  private Typed caseOf(Term.Case choice, Hint hint) {
    Typed subject = subject(choice);
    if (choice.isOnList()) {
      choice.binders().get(0).type = subject.type().part(0);
    }
    choice.binders().get(choice.binders().size() - 1).type = subject.type();
    Typed empty = infer(choice.empty(), hint);
    Typed other = alike(infer(choice.other(), hint), empty.type());
    empty = alike(empty, other.type());
    TypeValue type = insertsCasts ? relations.join(empty.type(), other.type()) : empty.type();
    if (type == null) {
      throw mismatch("the branch", other, Relations.write(empty.type()));
    }
    return new Typed(
        new Term.Case(
            subject.term(),
            coerce(empty, type, "the branch"),
            choice.annotation(),
            choice.binders(),
            coerce(other, type, "the branch"),
            choice.span()),
        type);
  }

  private Typed subject(Term.Case choice) {
    String role = "the subject of the case";
    if (!choice.isOnList()) {
      return new Typed(check(choice.subject(), natural, role), natural);
    }
    TypeValue written = choice.annotation();
    Typed list =
        eliminate(
            asList(infer(choice.subject(), new Hint(written, false)), dynamic), Head.LIST, role);
    if (written != null && written != list.type()) {
      throw mismatch(role, list, Relations.write(written));
    }
    return list;
  }

  /** Makes a bare {@code []} a list, if it meets a list or {@code ?}. */
  private Typed alike(Typed typed, TypeValue other) {
    if (other.is(Head.LIST)) {
      return asList(typed, other.part(0));
    }
    return (other == dynamic && insertsCasts) ? asList(typed, dynamic) : typed;
  }

  private Term check(Term term, TypeValue expected, String role) {
    return coerce(infer(term, new Hint(expected, insertsCasts)), expected, role);
  }

  /** A term that is used by the rule for one constructor. */
  private Typed eliminate(Typed typed, Head head, String role) {
    if (typed.type().is(head)) {
      return typed;
    }
    if (typed.type() != dynamic || !insertsCasts) {
      throw mismatch(role, typed, "a " + head.name().toLowerCase(Locale.ROOT));
    }
    TypeValue skeleton =
        head == Head.LIST ? table.of(head, dynamic) : table.of(head, dynamic, dynamic);
    return new Typed(coerce(typed, skeleton, role), skeleton);
  }

  private Term coerce(Typed typed, TypeValue target, String role) {
    if (typed.type() == target) {
      return typed.term();
    }
    if (!insertsCasts || relations.join(typed.type(), target) == null) {
      throw mismatch(role, typed, Relations.write(target));
    }
    BlameLabel label = new BlameLabel(role, false, typed.term().span());
    return new Term.Cast(typed.term(), typed.type(), target, label);
  }

  private Rejection mismatch(String role, Typed typed, String expected) {
    String advice = "";
    if (!insertsCasts && (typed.type() == dynamic || expected.equals("?"))) {
      advice = "; Core inserts no casts" + whyCore();
    } else if (typed.type().is(Head.FORALL)
        && typed.type() != nil
        && expected.equals("a function")) {
      advice = "; give it its type first, as in ([Nat]f) x";
    }
    return new Rejection(
        role + " has type " + Relations.write(typed.type()) + ", expected " + expected + advice,
        typed.term().span());
  }

  private String whyCore() {
    return coreMark == null ? "" : ", and " + coreMark + " makes this Core";
  }
}
