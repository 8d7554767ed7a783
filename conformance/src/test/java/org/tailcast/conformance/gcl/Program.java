package org.tailcast.conformance.gcl;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.gcl.Outline.Mapping;
import org.tailcast.conformance.outcome.Outcome;

/** The .gcl source of a program, and what the reference makes of it. */
public record Program(String source, Outcome expected) {
  /** Needs a large stack. */
  public static Program generate(long seed) {
    Dice dice = new Dice(seed);
    Terms terms = new Terms(dice);
    List<Term> phrases = new ArrayList<>();
    do {
      phrases.add(dice.chance(10) ? terms.tagged() : phrase(dice, terms));
    } while (dice.chance(15));
    return of(phrases);
  }

  static Program of(List<Term> phrases) {
    Listing listing = new Listing(phrases);
    return new Program(listing.source(), new Evaluator(listing).run(phrases));
  }

  /** Makes one value, casts it, and uses it up to four times, to catch a stale cache. */
  private static Term phrase(Dice dice, Terms terms) {
    Outline outline = subject(dice, terms);
    int depth = dice.between(1, 4);
    Term value =
        dice.chance(30)
            ? terms.loop(outline, Scope.EMPTY, depth - 1)
            : terms.chain(terms.term(outline, Scope.EMPTY, depth), outline);
    Term.Variable subject = new Term.Variable(dice.name("s"));
    Scope scope = Scope.EMPTY.with(subject.name(), outline);
    Term uses = terms.use(subject, outline, scope, 1);
    for (int more = dice.below(4); more > 0; more--) {
      uses = Terms.pair(uses, terms.use(subject, outline, scope, 1));
    }
    return new Term.Let(subject.name(), value, uses);
  }

  private static Outline subject(Dice dice, Terms terms) {
    int choice = dice.below(10);
    if (choice < 4) {
      return terms.outline(3);
    }
    Outline outline = terms.outline(1);
    for (int remaining = dice.between(1, 4); remaining > 0; remaining--) {
      Outline other = terms.outline(dice.below(2));
      outline = choice < 7 ? new Mapping(outline, other) : new Mapping(other, outline);
    }
    return outline;
  }
}
