package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Makes small Grift programs that are well typed, deterministic and quick to end. */
public final class ProgramGenerator {
  /** In characters. Episodes are added until a program is about this long. */
  private static final int LONGEST_TARGET = 2200;

  private final PlantingDice dice;
  private final Shapes shapes;
  private final Casts casts;
  private final Expressions expressions;
  private final Loops loops;
  private final List<String> forms = new ArrayList<>();
  private Scope scope = Scope.EMPTY;

  private ProgramGenerator(long seed) {
    dice = new PlantingDice(seed);
    shapes = new Shapes(dice);
    casts = new Casts(dice, shapes);
    expressions = new Expressions(dice, shapes, casts);
    loops = new Loops(dice, shapes, casts, expressions);
  }

  /**
   * Generates a program. About half of them end in blame, and a few in another error.
   *
   * @param seed any number; the same seed always gives the same text
   * @return the source of a program that reads no input
   */
  public static String generate(long seed) {
    return new ProgramGenerator(seed).program();
  }

  private String program() {
    int target = dice.between(LONGEST_TARGET / 4, LONGEST_TARGET);
    int lies = dice.chance(57) ? dice.between(15, 60) : 0;
    int errors = dice.chance(12) ? 40 : 0;
    // A failure hides all that follows it, so none is planted in the first part of the program.
    int honest = dice.below(target);
    while (length() < honest / 2) {
      episode();
    }
    dice.plant(lies, errors);
    do {
      episode();
    } while (length() < target);
    return forms.stream().map(form -> Code.layOut(form, 0) + "\n").collect(Collectors.joining());
  }

  private int length() {
    return forms.stream().mapToInt(String::length).sum();
  }

  private void episode() {
    switch (dice.below(14)) {
      case 0, 1, 2, 3 -> loop();
      case 4, 5, 6 -> aliases(shapes.compound(2));
      case 7 -> aliases(shapes.recursive());
      case 8 -> aliases(shapes.container(shapes.compound(2)));
      case 9, 10 -> function();
      case 11 -> consume(define(expressions.any(shapes.compound(2), scope, 2)));
      default -> forms.add(expressions.any(shapes.scalar(), scope, 3).code());
    }
  }

  private void loop() {
    Loops.Loop loop = loops.any(scope);
    forms.addAll(loop.definitions());
    consume(define(casts.chain(loop.result(), 0, 1)));
  }

  /** One value under several piles of casts, used through one name and then through another. */
  private void aliases(Type shape) {
    List<Term> names = new ArrayList<>(List.of(define(expressions.any(shape, scope, 1))));
    for (int remaining = dice.between(1, 2); remaining > 0; remaining--) {
      names.add(define(casts.chain(dice.pick(names), 1, 4)));
    }
    if (shape.unfold() instanceof Type.Container) {
      forms.add(expressions.uses().write(dice.pick(names), scope));
    }
    consume(names.get(names.size() - 1));
    if (dice.chance(40)) {
      consume(dice.pick(names));
    }
  }

  private void function() {
    Type.Function shape = shapes.function(2);
    List<Term> parameters = expressions.values().parameters(shape.parameters());
    Scope inner = scope.with(parameters);
    Type result = shapes.view(shape.result());
    Term function =
        new Term(dice.name("f"), new Type.Function(Term.types(parameters), result), shape);
    forms.add(
        Code.form(
            "define",
            Code.form(function, Term.formals(parameters)),
            result.isDyn() ? List.of() : List.of(":", result),
            expressions.uses().some(parameters, inner),
            expressions.any(shape.result(), inner, 2)));
    scope = scope.with(function);
    consume(casts.chain(function, 0, 4));
  }

  private Term define(Term value) {
    Binding binding = expressions.control().bind(dice.name("g"), value);
    forms.add(binding.definition());
    scope = scope.with(binding.variable());
    return binding.variable();
  }

  private void consume(Term term) {
    forms.add(expressions.uses().consume(term, scope, 5));
  }
}
