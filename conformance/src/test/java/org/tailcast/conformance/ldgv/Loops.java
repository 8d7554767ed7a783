package org.tailcast.conformance.ldgv;

import java.util.List;
import java.util.function.Supplier;
import org.tailcast.conformance.dice.Dice;

/** Loops that cast one value again and again, so that the machine has casts to compose. */
final class Loops {
  private static final Type.Labels PHASES = new Type.Labels(List.of("'A", "'B", "'C"));

  private final Terms terms;
  private final Dice dice;
  private final Conversions conversions;

  Loops(Terms terms) {
    this.terms = terms;
    dice = terms.dice;
    conversions = terms.conversions;
  }

  Typed around(Typed start, Scope scope) {
    Term count = Term.number(dice.between(10, 40));
    Typed first = conversions.convert(start, terms.view(start.truth(), scope));
    return switch (dice.below(3)) {
      case 0 -> accumulate(first, count, scope);
      case 1 -> typedTailCalls(first, count, scope);
      default -> dynamicTailCalls(first, count, scope);
    };
  }

  private Typed accumulate(Typed first, Term count, Scope scope) {
    String predecessor = dice.name("m");
    String previous = dice.name("y");
    Term step = turn(predecessor, () -> cycle(first.named(previous), scope));
    Term.Arms arms = new Term.Arms(first.term(), predecessor, step);
    return like(first, new Term.NatRec(count, previous, first.type(), null, arms));
  }

  /** The value is recast on the way in, and again under the casts around the tail call. */
  private Typed typedTailCalls(Typed first, Term count, Scope scope) {
    String self = dice.name("go");
    String predecessor = dice.name("m");
    String carried = dice.name("c");
    Type type = first.type();
    Term next = new Term.Apply(new Term.Variable(self), new Term.Variable(predecessor));
    Supplier<Term> call =
        () -> cycle(like(first, new Term.Apply(next, cycle(first.named(carried), scope))), scope);
    Term.Arms arms =
        new Term.Arms(
            new Term.Lambda(carried, type, new Term.Variable(carried)),
            predecessor,
            new Term.Lambda(carried, type, turn(predecessor, call)));
    Term loop = new Term.Recursor(self, Type.function(type, type), arms);
    return like(first, new Term.Apply(new Term.Apply(loop, count), first.term()));
  }

  private Typed dynamicTailCalls(Typed first, Term count, Scope scope) {
    String self = dice.name("go");
    String predecessor = dice.name("m");
    Term next = new Term.Apply(new Term.Variable(self), new Term.Variable(predecessor));
    Typed call = new Typed(next, Type.DYNAMIC, first.truth());
    Term step = turn(predecessor, () -> cycle(call, scope));
    Term.Arms arms = new Term.Arms(conversions.fit(first, Type.DYNAMIC), predecessor, step);
    Term sealed =
        Term.inserted(
            new Term.Recursor(self, null, arms),
            Type.function(Type.INT, Type.DYNAMIC),
            Type.DYNAMIC);
    Term function = Term.inserted(sealed, Type.DYNAMIC, Type.ground(false));
    return like(call, new Term.Apply(function, Term.inserted(count, Type.NAT, Type.DYNAMIC)));
  }

  private static Typed like(Typed model, Term term) {
    return new Typed(term, model.type(), model.truth());
  }

  private Term cycle(Typed value, Scope scope) {
    return conversions.recast(value, dice.between(1, 4), value.type(), scope).term();
  }

  /** One body, or three that take turns as a small automaton says. */
  private Term turn(String counter, Supplier<Term> body) {
    if (dice.chance(65)) {
      return body.get();
    }
    String state = dice.name("s");
    Term next =
        new Term.Case(
            new Term.Variable(state),
            Types.branches(PHASES.labels(), label -> terms.uses.literal(PHASES).term()));
    Term.Arms arms = new Term.Arms(new Term.Literal("'A"), dice.name("m"), next);
    return new Term.Let(
        state,
        new Term.NatRec(new Term.Variable(counter), state, PHASES, null, arms),
        new Term.Case(
            new Term.Variable(state), Types.branches(PHASES.labels(), label -> body.get())));
  }
}
