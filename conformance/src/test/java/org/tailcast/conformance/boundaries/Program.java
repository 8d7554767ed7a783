package org.tailcast.conformance.boundaries;

import java.util.Set;
import java.util.function.Predicate;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.dice.Pruning;
import org.tailcast.conformance.outcome.Outcome;
import org.tailcast.conformance.outcome.Stop;

/** The source of a program, what the reference makes of it, and what that run met. */
public record Program(String source, Outcome expected, Set<Event> events) {
  /** Needs a large stack. */
  public static Program generate(long seed) {
    return generate(seed, new Pruning());
  }

  /** The program of a seed, without each statement that it does not need to show a fault. */
  public static Program minimise(long seed, Predicate<Program> showsFault) {
    return Pruning.minimise(pruning -> generate(seed, pruning), Program::source, showsFault);
  }

  private static Program generate(long seed, Pruning pruning) {
    Dice dice = new Dice(seed);
    Term main = new Expressions(dice, pruning).statements.program(dice.between(1, 3));
    String source = main.write("let main =\n") + "\n";
    Environment environment = Environment.start();
    Stop stop;
    try {
      main.in(environment);
      stop = new Stop(Outcome.Kind.VALUE, "");
    } catch (Control.Raised raised) {
      stop = new Stop(Outcome.Kind.UNCAUGHT_EXCEPTION, "");
    } catch (Stop early) {
      stop = early;
    }
    return new Program(source, stop.after(environment.output().toString()), environment.events());
  }
}
