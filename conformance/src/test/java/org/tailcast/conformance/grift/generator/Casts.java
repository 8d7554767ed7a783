package org.tailcast.conformance.grift.generator;

/** Wraps terms in casts. */
final class Casts {
  private final PlantingDice dice;
  private final Shapes shapes;

  Casts(PlantingDice dice, Shapes shapes) {
    this.dice = dice;
    this.shapes = shapes;
  }

  /** One cast, mostly with a written label, to a type that the caller knows to be consistent. */
  Term to(Term term, Type target) {
    if (term.type().equals(target)) {
      return term;
    }
    String name = dice.name("c");
    String code =
        switch (dice.below(20)) {
          case 0 -> Code.form(":", term, target);
          case 1 -> Code.form("let", Code.form(Code.clause(name, ":", target, term)), name);
          default -> Code.form("ann", term, target, "\"" + dice.label() + "\"");
        };
    return new Term(code, target, term.shape());
  }

  /** Casts through a few views of the term's shape and, when lying, of other shapes. */
  Term chain(Term term, int least, int most) {
    Term result = term;
    for (int remaining = dice.between(least, most); remaining > 0; remaining--) {
      result =
          dice.lies() && dice.chance(35) ? detour(result) : to(result, shapes.view(term.shape()));
    }
    return result;
  }

  /** Claims another shape for the term, hiding where its static type says otherwise. */
  Term disguise(Term term, Type shape) {
    Term hidden = to(term, Shapes.common(term.type(), shape));
    return new Term(hidden.code(), hidden.type(), shape);
  }

  private Term detour(Term term) {
    Term astray = disguise(term, shapes.lie(term.shape()));
    for (int remaining = dice.between(1, 2); remaining > 0; remaining--) {
      astray = to(astray, shapes.blur(astray.shape()));
    }
    return disguise(astray, term.shape());
  }
}
