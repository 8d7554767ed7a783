package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;

/** What all the typing rules share, and the one place where casts are inserted. */
final class Context {
  final Reducer reducer;
  final Scope scope = new Scope();
  final Kinds kinds = new Kinds();
  final TypeLowering lowering;

  /** The functions that types call. They have no free variables. */
  final List<Binding> helpers = new ArrayList<>();

  Facts facts = Facts.NONE;

  /** The definition being checked, which gives its name to the functions in it. */
  String owner = "top level";

  Context(Span start) {
    reducer = new Reducer(start);
    lowering = new TypeLowering(reducer);
  }

  /** Goes on from another context, which it leaves as it is. */
  Context(Context earlier) {
    reducer = earlier.reducer;
    lowering = earlier.lowering;
    scope.copy(earlier.scope);
  }

  /** Brings a new variable into scope. */
  Variable bind(Token name, Type type) {
    reducer.ask(name.span());
    Variable variable = reducer.declare(Values.variable(name.text()), type);
    scope.bind(variable);
    if (isLinear(type)) {
      scope.restrict(variable, false);
    }
    return variable;
  }

  boolean isLinear(Type type) {
    return kinds.of(type) == Kind.LINEAR && kinds.of(reducer.expose(type, facts)) == Kind.LINEAR;
  }

  <T> T knowing(Facts more, Supplier<T> body) {
    Facts outer = facts;
    facts = more;
    T result = body.get();
    facts = outer;
    return result;
  }

  Type reduce(Typed typed) {
    reducer.ask(typed.span());
    return reducer.reduce(typed.type(), facts);
  }

  boolean holds(Subtyping.Relation relation, Type left, Type right, Span site) {
    reducer.ask(site);
    return Subtyping.holds(reducer, relation, left, right, facts);
  }

  boolean areEquivalent(Type left, Type right, Span site) {
    return holds(Subtyping.Relation.FREE, left, right, site)
        && holds(Subtyping.Relation.FREE, right, left, site);
  }

  /** Makes a term fit a type: as it is if it can, and else by a cast. Null asks for nothing. */
  Typed coerce(Typed typed, @Nullable Goal goal) {
    if (goal == null) {
      return typed;
    }
    Span span = typed.span();
    if (holds(Subtyping.Relation.FREE, typed.type(), goal.type(), span)) {
      return new Typed(typed.code(), goal.type(), typed.index(), span);
    }
    if (!holds(Subtyping.Relation.CONSISTENT, typed.type(), goal.type(), span)) {
      throw mismatch(typed, goal.role(), describe(goal.type()));
    }
    return cast(typed, goal.type(), new BlameLabel(goal.role(), false, span), span);
  }

  Typed cast(Typed typed, Type target, BlameLabel label, Span whole) {
    reducer.ask(whole);
    Index index = typed.index();
    return new Typed(
        lowering.cast(typed.code(), typed.type(), target, label, facts),
        target,
        index == null ? null : Index.Cast.of(index, typed.type(), target, label),
        whole);
  }

  /** A term that is applied or taken apart. The result's type is a {@link Type.Dependent}. */
  Typed eliminate(Typed typed, boolean isPair) {
    String role = isPair ? "the term taken apart" : "the applied term";
    reducer.ask(typed.span());
    Type shape = new Shapes(reducer).of(typed.type(), isPair, facts);
    if (shape == null) {
      throw mismatch(typed, role, isPair ? "a pair" : "a function");
    }
    return coerce(typed, new Goal(shape, role));
  }

  /** Makes a term's type fit to leave the scope of a variable, whose value may be known. */
  Typed leave(Typed typed, Variable variable, @Nullable Index value) {
    if (!typed.type().mentions(variable)) {
      return typed;
    }
    if (value != null) {
      return new Typed(
          typed.code(), Substitution.of(variable, value).in(typed.type()), typed.span());
    }
    reducer.ask(typed.span());
    Type wider = new Widening(reducer, facts).without(variable, typed.type());
    return coerce(typed, new Goal(wider, "a term whose type would outlive a variable"));
  }

  Rejection mismatch(Typed typed, String role, String expected) {
    return new Rejection(
        role + " has type " + describe(typed.type()) + ", expected " + expected, typed.span());
  }

  private String describe(Type type) {
    return TypePrinter.print(reducer.expose(type, facts));
  }
}
