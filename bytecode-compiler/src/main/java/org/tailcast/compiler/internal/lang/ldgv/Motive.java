package org.tailcast.compiler.internal.lang.ldgv;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;

/**
 * The type A of one recursion on the naturals. Checking the arms against it finds the types Z and S
 * that its unknown T meets, and then T is {@code natrec n {Z, T . S}}.
 */
final class Motive {
  private final Context context;
  private final Checker checker;
  private final Token unknownName;
  private final Variable index;
  private final Variable family;
  private final Variable layer;
  private final Type type;
  private Type zero = Type.Base.DYNAMIC;
  private Type successor = Type.Base.DYNAMIC;

  Motive(Context context, Checker checker, Term.Motive syntax) {
    this.context = context;
    this.checker = checker;
    unknownName = syntax.unknown();
    family = Values.variable(unknownName.text());
    layer = Values.variable(unknownName.text());
    index = context.bind(syntax.index(), Type.Base.NAT);
    type =
        context.scope.withType(
            unknownName, unknownAt(index), () -> checker.formation.type(syntax.type()));
    context.scope.unbind(index, syntax.index().span());
  }

  private Type unknownAt(Variable number) {
    return new Type.Unknown(family, new Index.Name(number));
  }

  /** A at an index, while T is still unknown. */
  Type at(Index number) {
    return Substitution.of(index, number).in(type);
  }

  /** The type of the recursion as a function, while T is still unknown. */
  Type function() {
    return Type.Dependent.of(Type.Form.FUNCTION, index, Type.Base.NAT, type, null);
  }

  /** Puts what the arms have shown for T. */
  Type solve(Type open) {
    return Substitution.ofType(
            family,
            unknown ->
                Type.NatRec.of(Objects.requireNonNull(unknown.index()), zero, layer, successor))
        .in(open);
  }

  /** What the casts in the arms need in order to compute T. */
  List<Binding> bindings(Span span) {
    Type.NatRec natrec = Type.NatRec.of(new Index.Constant(0L), zero, layer, successor);
    return type.mentions(family)
        ? List.of(new Binding(family, context.lowering.layers(natrec, family, context.facts, span)))
        : List.of();
  }

  Typed checkZero(Term term) {
    String role = "the arm for 0";
    Type pattern = at(new Index.Constant(0L));
    if (!type.mentions(family)) {
      return checker.check(term, pattern, role);
    }
    Typed arm = checker.infer(term);
    zero = meeting(pattern, arm);
    return context.coerce(arm, new Goal(withUnknown(pattern, zero), role));
  }

  /** The variables are those that the arm binds, its predecessor first. */
  Typed checkSuccessor(Term term, List<Variable> locals) {
    String role = "the arm for a successor";
    Variable predecessor = locals.get(0);
    Type pattern = at(new Index.Successor(new Index.Name(predecessor)));
    if (!type.mentions(family)) {
      return context.scope.withType(
          unknownName, Type.Base.DYNAMIC, () -> checker.check(term, pattern, role));
    }
    Type previous = unknownAt(predecessor);
    Typed arm = context.scope.withType(unknownName, previous, () -> checker.infer(term));
    successor =
        Substitution.ofType(
                family,
                unknown ->
                    context.areEquivalent(unknown, previous, term.span())
                        ? new Type.Unknown(layer, null)
                        : Type.Base.DYNAMIC)
            .in(meeting(pattern, arm));
    for (int i = locals.size() - 1; i >= 0; i--) {
      successor = new Widening(context.reducer, context.facts).without(locals.get(i), successor);
    }
    Type next = Substitution.ofType(layer, unused -> previous).in(successor);
    return context.coerce(arm, new Goal(withUnknown(pattern, next), role));
  }

  private Type withUnknown(Type pattern, Type instance) {
    return Substitution.ofType(family, unused -> instance).in(pattern);
  }

  private Type meeting(Type pattern, Typed arm) {
    context.reducer.ask(arm.span());
    return Objects.requireNonNullElse(
        meeting(pattern, arm.type(), context.facts), Type.Base.DYNAMIC);
  }

  /** The part of a type that stands where the pattern has T. Results come before arguments. */
  private @Nullable Type meeting(Type pattern, Type actual, Facts facts) {
    Reducer reducer = context.reducer;
    Type wanted = pattern.mentions(family) ? reducer.expose(pattern, facts) : Type.Base.UNIT;
    if (wanted instanceof Type.Unknown unknown && unknown.variable() == family) {
      return actual;
    }
    if (wanted instanceof Type.Case choice) {
      for (Facts way : reducer.split(choice.header(), choice.branches().keySet(), facts)) {
        Type found = meeting(wanted, actual, way);
        if (found != null) {
          return found;
        }
      }
    }
    if (!(wanted instanceof Type.Dependent pair)) {
      return null;
    }
    Type.Dependent shape = new Shapes(reducer).of(actual, pair.isPair(), facts);
    if (shape == null) {
      return null;
    }
    Variable binder = reducer.open(shape);
    Index first = shape.known() != null ? shape.known() : new Index.Name(binder);
    Type found = meeting(pair.secondAt(first), shape.secondAt(first), facts);
    return found != null
        ? new Widening(reducer, facts).without(binder, found)
        : meeting(pair.first(), shape.first(), facts);
  }
}
