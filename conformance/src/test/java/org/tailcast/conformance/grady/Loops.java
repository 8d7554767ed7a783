package org.tailcast.conformance.grady;

import static org.tailcast.conformance.grady.Type.DYNAMIC;
import static org.tailcast.conformance.grady.Type.NAT;

import java.util.List;
import java.util.function.Supplier;
import org.tailcast.conformance.dice.Dice;

/**
 * Loops, tied by self-application, that recast what they carry and what they return. A list of
 * numbers says which of several sets of casts each round takes, so rounds repeat with no period.
 */
record Loops(Dice dice, Builder builder, Views views, Terms terms) {
  private static final Type SCHEDULE = new Type.ListOf(NAT);

  Term loop(Term start, Type truth, Scope scope) {
    int sorts = dice.pick(List.of(1, 2, 2, 2, 3));
    Term step = builder.lambda(DYNAMIC, self -> step(self, sorts, truth, scope));
    Term tied = builder.apply(builder.lambda(DYNAMIC, self -> builder.apply(self, self)), step);
    Term schedule =
        builder.brackets(
            dice.several(dice.chance(80) ? 25 : 10, 40, () -> Builder.number(dice.below(sorts))));
    return builder.apply(builder.apply(tied, schedule), start);
  }

  private Term step(Term self, int sorts, Type truth, Scope scope) {
    return builder.lambda(
        SCHEDULE,
        schedule ->
            builder.lambda(
                views.view(truth, scope),
                carried ->
                    builder.listCase(
                        // Unless each round forces it, what is carried piles up delayed casts.
                        dice.chance(35)
                            ? builder.project(Builder.pair(schedule, carried), 0)
                            : schedule,
                        dice.chance(95) ? carried : terms.term(truth, scope, 0),
                        (sort, rest) ->
                            dispatch(
                                sort, sorts, () -> round(self, rest, carried, truth, scope)))));
  }

  private Term dispatch(Term sort, int sorts, Supplier<Term> branch) {
    Term first = branch.get();
    return sorts == 1
        ? first
        : builder.numberCase(sort, first, less -> dispatch(less, sorts - 1, branch));
  }

  private Term round(Term self, Term rest, Term carried, Type truth, Scope scope) {
    Term again = builder.apply(builder.apply(self, self), rest);
    if (dice.chance(35)) {
      // Casts on the function reach its argument without forcing it, and keep the call in the tail.
      again = terms.recast(again, new Type.Arrow(truth, truth), scope);
    }
    Term result =
        builder.apply(again, dice.chance(80) ? terms.recast(carried, truth, scope) : carried);
    return dice.chance(35) ? terms.recast(result, truth, scope) : result;
  }
}
