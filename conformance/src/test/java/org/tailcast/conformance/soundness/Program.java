package org.tailcast.conformance.soundness;

import java.util.BitSet;
import java.util.function.Predicate;
import org.tailcast.conformance.dice.Dice;

/** The source of a program, and the monitor of its output. */
public record Program(String source, Monitor monitor) {
  public static Program generate(long seed) {
    return generate(seed, new Pruning(new BitSet()));
  }

  private static Program generate(long seed, Pruning pruning) {
    Dice dice = new Dice(seed);
    Monitor monitor = new Monitor();
    String main = new Uses(dice, monitor, pruning).program(dice.between(1, 3));
    String aliases = main.matches("(?s).*(Tree|Stream|Server).*") ? Recursive.DEFINITIONS : "";
    return new Program(aliases + "let id x = x\nlet main =" + main + "\n", monitor);
  }

  /** The program of a seed, without each statement that it does not need to show a fault. */
  public static Program minimise(long seed, Predicate<Program> showsFault) {
    BitSet omitted = new BitSet();
    Pruning whole = new Pruning(omitted);
    Program shortest = generate(seed, whole);
    for (int statement = 0; statement < whole.count(); statement++) {
      omitted.set(statement);
      Program candidate = generate(seed, new Pruning(omitted));
      if (!candidate.source().equals(shortest.source()) && showsFault.test(candidate)) {
        shortest = candidate;
      } else {
        omitted.clear(statement);
      }
    }
    return shortest;
  }
}
