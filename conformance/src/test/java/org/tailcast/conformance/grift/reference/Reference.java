package org.tailcast.conformance.grift.reference;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Runs Grift programs by the uncompressed rules of any of the six semantics. */
public final class Reference {
  private static final long STACK_BYTES = 256L << 20;

  /** Every call, even in tail position, uses the Java stack, and a caller's is too small. */
  private static final Executor ON_LARGE_STACK =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(null, task, "reference", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private Reference() {}

  /**
   * Checks and runs a program. Running out of stack counts as running out of fuel.
   *
   * @param source the program text
   * @param input the standard input, one char for each byte
   * @param fuel the most steps to take; a step is an expression, a cast or a new vector element
   * @param semantics its spelling, such as {@code lazy-d}
   * @return how the run ended
   */
  public static Outcome run(String source, String input, long fuel, String semantics) {
    Rules rules = Rules.spelled(semantics);
    return CompletableFuture.supplyAsync(() -> outcome(source, input, fuel, rules), ON_LARGE_STACK)
        .join();
  }

  private static Outcome outcome(String source, String input, long fuel, Rules rules) {
    Console console = new Console(input);
    try {
      Expression program = ProgramChecker.check(Reader.read(source), rules);
      new Evaluator(console, new Fuel(fuel), rules).evaluate(program, Environment.EMPTY);
      return new Outcome(Outcome.Kind.VALUE, console.output(), "");
    } catch (Stop stop) {
      Outcome.Polarity polarity = Outcome.Polarity.NONE;
      if (rules == Rules.TDOS_LAZY && stop.kind() == Outcome.Kind.BLAME) {
        polarity = stop.blamed().positive() ? Outcome.Polarity.POSITIVE : Outcome.Polarity.NEGATIVE;
      }
      return new Outcome(stop.kind(), console.output(), stop.blamed().text(), polarity);
    } catch (StackOverflowError tooDeep) {
      return new Outcome(Outcome.Kind.OUT_OF_FUEL, console.output(), "");
    }
  }
}
