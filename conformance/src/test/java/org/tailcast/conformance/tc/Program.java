package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Definitions.Definition;
import org.tailcast.conformance.tc.Scope.Variable;

/** One generated program, and the texts that it can be printed as. */
public final class Program {
  private static final List<Integer> LOOSE_PERCENTS = List.of(4, 12, 30, 60);

  private final long seed;
  private final Code code;

  /** Sizes vary with the seed, so that a fault soon shows in a program short enough to read. */
  public Program(long seed) {
    this.seed = seed;
    Dice dice = new Dice(seed);
    Expressions expressions = new Expressions(dice);
    Scope scope = Scope.EMPTY;
    List<Code> lines = new ArrayList<>();
    int depth = dice.between(1, 3);
    for (int remaining = dice.between(1, 4); remaining > 0; remaining--) {
      Definition definition = expressions.definitions.any(scope, depth);
      Variable variable = definition.variable();
      lines.add(definition.code());
      // The ascription makes the type exact, so that the observer may test it.
      String name = variable.name();
      if (!variable.isExact()) {
        name = dice.name("exact");
        lines.add(Code.of("let $ : $ = $", name, variable.type(), variable.name()));
      }
      lines.add(
          Code.of("let _ = $", expressions.observers.of(name, variable.type(), scope, depth + 2)));
      scope = scope.with(variable);
    }
    lines.add(Code.of("let main = $", expressions.of(expressions.types.any(1), scope, depth)));
    code = Code.join("\n", lines);
  }

  /** The text without {@code ?}. */
  public String precise() {
    return new Printer(dice(0), 0, false).program(code);
  }

  /** The same, with a copy of each polymorphic definition for each of its uses. */
  public String monomorphic() {
    return new Printer(dice(0), 0, true).program(code);
  }

  /** A less precise text. Successive variants range from a few changes to very many. */
  public String loosened(int variant) {
    return new Printer(dice(variant), loosePercent(variant), false).program(code);
  }

  private static int loosePercent(int variant) {
    return LOOSE_PERCENTS.get(variant % LOOSE_PERCENTS.size());
  }

  private Dice dice(int variant) {
    return new Dice(~(seed * 1009 + variant));
  }
}
