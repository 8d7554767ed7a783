package org.tailcast.conformance.gcl;

import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.gcl.Outline.Mapping;
import org.tailcast.conformance.gcl.Outline.Plain;

/** Recursive functions, which pile casts up on a return, on an argument and on a stream. */
final class Loops {
  /** What the body of a loop needs to call it again. */
  private record Loop(Term self, Term counter, Term carried, Outline result, Outline outline) {}

  private final Dice dice;
  private final Views views;
  private final Terms terms;

  Loops(Dice dice, Views views, Terms terms) {
    this.dice = dice;
    this.views = views;
    this.terms = terms;
  }

  /** Counts down, and then gives the value that it has carried along, or a new one. */
  Term loop(Outline result, Scope scope, int depth) {
    Term.Variable self = new Term.Variable(dice.name("loop"));
    Term.Variable counter = new Term.Variable(dice.name("n"));
    Term.Variable carried = new Term.Variable(dice.name("c"));
    boolean carries = dice.chance(65);
    Outline outline = new Mapping(Plain.INT, carries ? new Mapping(result, result) : result);
    Loop loop = new Loop(self, counter, carries ? carried : null, result, outline);
    Term last = carries ? carried : terms.term(result, scope, depth);
    Term body = new Term.If(counter, terms.casts(last, result, dice.below(2)), again(loop, 3));
    Term.Fun function =
        new Term.Fun(
            views.annotation(outline),
            carries ? List.of(counter.name(), carried.name()) : List.of(counter.name()),
            terms.casts(body, result, dice.below(4) / 3));
    Term rounds = Term.number(dice.chance(50) ? dice.between(33, 70) : dice.below(7));
    Term callee = terms.casts(self, outline, dice.below(3) / 2);
    return new Term.LetRec(
        self.name(),
        function,
        carries ? callee.apply(rounds, terms.term(result, scope, depth)) : callee.apply(rounds));
  }

  /** The next round, in tail position but for casts. */
  private Term again(Loop loop, int depth) {
    int choice = depth == 0 ? 0 : dice.below(10);
    if (choice < 3) {
      Term callee = terms.casts(loop.self(), loop.outline(), dice.below(4) / 3);
      Term fewer =
          dice.chance(50)
              ? new Term.Unary("pred", loop.counter())
              : new Term.Binary(loop.counter(), "-", Term.number(1));
      return loop.carried() == null
          ? callee.apply(fewer)
          : callee.apply(fewer, terms.casts(loop.carried(), loop.result(), dice.below(3)));
    }
    if (choice < 7) {
      return terms.casts(again(loop, depth - 1), loop.result(), dice.between(1, 2));
    }
    if (choice < 9) {
      // Either a branch is taken every few rounds, or in just one, deep inside the pile.
      Term test =
          dice.chance(60)
              ? new Term.Binary(loop.counter(), "mod", Term.number(dice.between(2, 5)))
              : new Term.Binary(loop.counter(), "=", Term.number(dice.between(1, 40)));
      return new Term.If(test, again(loop, depth - 1), again(loop, depth - 1));
    }
    Term seen = terms.casts(loop.counter(), Plain.INT, dice.below(2));
    return new Term.Let(dice.name("w"), seen, again(loop, depth - 1));
  }

  /** The integers from a first one up. */
  Term stream(Term start) {
    Term.Variable from = new Term.Variable(dice.name("from"));
    Term.Variable head = new Term.Variable(dice.name("n"));
    Term rest = terms.casts(from.apply(new Term.Unary("succ", head)), Plain.STREAM, dice.below(2));
    Term tail = new Term.Fun(null, List.of(dice.chance(50) ? "()" : dice.name("x")), rest);
    Type annotation = views.annotation(new Mapping(Plain.INT, Plain.STREAM));
    Term.Fun function = new Term.Fun(annotation, List.of(head.name()), Terms.pair(head, tail));
    return new Term.LetRec(from.name(), function, from.apply(start));
  }
}
