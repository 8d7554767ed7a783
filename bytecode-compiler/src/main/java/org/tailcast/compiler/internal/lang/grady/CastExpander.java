package org.tailcast.compiler.internal.lang.grady;

import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.value.Unit;

/**
 * Says in Core what an inserted cast does. A Simple {@code box} and {@code unbox} compare whole
 * types, which an inserted cast must not, so neither is used at more than a tag.
 */
final class CastExpander {
  private final TypeTable table;
  private final Relations relations;

  CastExpander(TypeTable table) {
    this.table = table;
    relations = new Relations(table);
  }

  /** The result may hold further casts, between smaller types. */
  Term expand(Term.Cast cast) {
    TypeValue source = cast.source();
    TypeValue target = cast.target();
    if (!relations.canBeBoxed(source) || !relations.canBeBoxed(target)) {
      return byParts(cast);
    }
    if (source.is(Head.COMPUTED) || target.is(Head.COMPUTED)) {
      return insidePair(cast);
    }
    if (!source.is(Head.DYNAMIC) && !target.is(Head.DYNAMIC)) {
      return between(cast.value(), source, target);
    }
    boolean injects = target.is(Head.DYNAMIC);
    TypeValue type = injects ? source : target;
    TypeValue skeleton = table.ground(type);
    boolean isSquashed = skeleton.is(Head.FUNCTION) || skeleton.is(Head.PAIR);
    if (injects) {
      return retract(
          isSquashed ? "squash" : "box", skeleton, between(cast.value(), type, skeleton));
    }
    return between(retract(isSquashed ? "split" : "unbox", skeleton, cast.value()), skeleton, type);
  }

  /** The skeleton of a variable is not known, but the cast on a part of a pair finds it. */
  private Term insidePair(Term.Cast cast) {
    Span span = cast.span();
    TypeValue unit = table.of(Head.UNIT);
    Term pair =
        between(
            new Term.Pair(cast.value(), new Term.Literal(Unit.VALUE, span), span),
            table.of(Head.PAIR, cast.source(), unit),
            table.of(Head.PAIR, cast.target(), unit));
    return new Term.Projection(0, pair, span);
  }

  /** For types that cannot be boxed: takes the value apart, and casts the parts that differ. */
  private Term byParts(Term.Cast cast) {
    Span span = cast.span();
    if (cast.source().head() != cast.target().head() || cast.source().is(Head.LIST)) {
      throw new Rejection(
          "Core cannot write the cast from "
              + (Relations.write(cast.source()) + " to " + Relations.write(cast.target())),
          span);
    }
    Binder whole = binder(Binder.Kind.DELAYED, "v", cast.source());
    Term value = new Term.Name(whole, span);
    Term body;
    if (cast.source().is(Head.PAIR)) {
      body = new Term.Pair(half(cast, value, 0), half(cast, value, 1), span);
    } else {
      // The pair evaluates the function first, as the cast would.
      Term wrapper = cast.source().is(Head.FORALL) ? generic(cast, value) : proxy(cast, value);
      body = new Term.Projection(1, new Term.Pair(value, wrapper, span), span);
    }
    return new Term.Application(new Term.Abstraction(whole, body, span), cast.value(), span);
  }

  private static Term half(Term.Cast cast, Term pair, int index) {
    Term part = new Term.Projection(index, pair, cast.span());
    return part(cast, part, cast.source().part(index), cast.target().part(index));
  }

  private static Term proxy(Term.Cast cast, Term function) {
    Span span = cast.span();
    Binder parameter = binder(Binder.Kind.DELAYED, "x", cast.target().part(0));
    Term given =
        part(cast, new Term.Name(parameter, span), parameter.type(), cast.source().part(0));
    Term call = new Term.Application(function, given, span);
    return new Term.Abstraction(
        parameter, part(cast, call, cast.source().part(1), cast.target().part(1)), span);
  }

  private Term generic(Term.Cast cast, Term function) {
    Span span = cast.span();
    String taken = CorePrinter.type(table.of(Head.PAIR, cast.source(), cast.target()), span);
    String name = "X";
    while (taken.contains(name)) {
      name += "'";
    }
    Binder parameter = binder(Binder.Kind.TYPE, name, cast.source().part(0));
    TypeValue variable = table.computed(Head.COMPUTED, parameter);
    Term body =
        part(
            cast,
            new Term.Instantiation(function, variable, span),
            table.instantiate(cast.source(), variable),
            table.instantiate(cast.target(), variable));
    return new Term.Abstraction(parameter, body, span);
  }

  private static Term part(Term.Cast whole, Term value, TypeValue source, TypeValue target) {
    return source == target ? value : new Term.Cast(value, source, target, whole.label());
  }

  private static Binder binder(Binder.Kind kind, String name, TypeValue type) {
    Binder binder = new Binder(kind, Values.variable(name), name);
    binder.type = type;
    return binder;
  }

  private static Term between(Term value, TypeValue source, TypeValue target) {
    return source == target ? value : retract("unbox", target, retract("box", source, value));
  }

  private static Term retract(String keyword, TypeValue type, Term value) {
    return new Term.Application(new Term.Retract(keyword, type, value.span()), value, value.span());
  }
}
