package org.tailcast.conformance.soundness;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.dice.Pruning;

/** The source of a program, and the monitor of its output. */
public record Program(String source, Monitor monitor) {
  public static Program generate(long seed) {
    return generate(seed, new Pruning());
  }

  private static Program generate(long seed, Pruning pruning) {
    Dice dice = new Dice(seed);
    Monitor monitor = new Monitor();
    String main = new Uses(dice, monitor, pruning).program(dice.between(1, 3));
    String aliases = main.matches("(?s).*(Tree|Stream|Server).*") ? Recursive.DEFINITIONS : "";
    String definitions =
        Roads.DEFINITIONS.entrySet().stream()
            .filter(definition -> main.contains(definition.getKey()))
            .map(definition -> definition.getValue() + "\n")
            .collect(Collectors.joining());
    return new Program(
        aliases + "let id x = x\n" + definitions + "let main =" + main + "\n", monitor);
  }

  /** The program of a seed, without each statement that it does not need to show a fault. */
  public static Program minimise(long seed, Predicate<Program> showsFault) {
    return Pruning.minimise(pruning -> generate(seed, pruning), Program::source, showsFault);
  }
}
