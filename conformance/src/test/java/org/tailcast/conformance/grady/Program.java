package org.tailcast.conformance.grady;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;

/**
 * The source of a Grady program, and what the reference makes of it.
 *
 * @param fitsCore whether Core can write every inserted cast
 */
public record Program(String source, boolean core, Outcome expected, boolean fitsCore) {
  /** Needs a large stack. */
  public static Program generate(long seed) {
    Dice dice = new Dice(seed);
    boolean core = dice.chance(30);
    List<Term.Definition> definitions =
        dice.chance(30) ? gauntlet(dice, core) : definitions(dice, core);
    Listing listing = new Listing(definitions);
    return new Program(
        listing.source(),
        core,
        new Evaluator(listing).run(definitions),
        listing.insertedCasts().stream()
            .allMatch(cast -> cast.operand().type().castsInCoreTo(cast.type())));
  }

  /**
   * A sound function goes through a loop full of lies, and is then called. Many casts would fail,
   * so the right one is blamed only if the product has kept their order.
   */
  private static List<Term.Definition> gauntlet(Dice dice, boolean core) {
    Builder builder = new Builder(dice, core, 5);
    Views views = new Views(dice, core);
    Terms honest = new Terms(dice, builder, views, 0);
    Terms lying = new Terms(dice, builder, views, dice.between(10, 70));
    Type part = views.truth(Scope.EMPTY, dice.below(2));
    Type truth = new Type.Arrow(part, part);
    // A function that ignores its argument lets the casts on its result fail first.
    Term start =
        builder.lambda(
            views.view(part, Scope.EMPTY),
            name -> dice.chance(50) ? name : honest.term(part, Scope.EMPTY, 0));
    Term loop = new Loops(dice, builder, views, lying).loop(start, truth, Scope.EMPTY);
    Term main = honest.observe(loop, truth, Scope.EMPTY, 0);
    return List.of(new Term.Definition("main", main.type(), main));
  }

  /** A definition is used up to three times, to catch a stale cache. */
  private static List<Term.Definition> definitions(Dice dice, boolean core) {
    Builder builder = new Builder(dice, core, 35);
    Views views = new Views(dice, core);
    Terms terms = new Terms(dice, builder, views, dice.pick(List.of(0, 4, 8, 15, 30)));
    List<Term.Definition> definitions = new ArrayList<>();
    Scope scope = Scope.EMPTY;
    do {
      Type truth = views.truth(scope, dice.between(1, 3));
      Term start = terms.term(truth, scope, dice.below(4));
      Term body =
          dice.chance(20)
              ? new Loops(dice, builder, views, terms).loop(start, truth, scope)
              : terms.recast(start, truth, scope);
      String name = dice.name("d");
      definitions.add(
          new Term.Definition(name, dice.chance(80) ? body.type() : Type.DYNAMIC, body));
      scope = scope.with(new Term.Name(name, body.type()), truth);
    } while (dice.chance(25));
    Scope.Binding last = scope.terms().get(definitions.size() - 1);
    Term main = terms.observe(last.name(), last.truth(), scope, 1);
    for (int more = dice.below(3); more > 0; more--) {
      Scope.Binding used = dice.pick(scope.terms());
      main = Builder.pair(main, terms.observe(used.name(), used.truth(), scope, 1));
    }
    definitions.add(new Term.Definition("main", main.type(), main));
    return definitions;
  }
}
