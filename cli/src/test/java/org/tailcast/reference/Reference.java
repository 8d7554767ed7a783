package org.tailcast.reference;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Runs Grift programs by the uncompressed lazy-D rules. */
public final class Reference {
  private static final long STACK_BYTES = 256L << 20;

  /** Every call, even in tail position, uses the Java stack, and a caller's is too small. */
  private static final Executor ON_LARGE_STACK =
      task -> new Thread(null, task, "reference", STACK_BYTES).start();

  private Reference() {}

  /**
   * Checks and runs a program. Running out of stack counts as running out of fuel.
   *
   * @param source the program text
   * @param input the standard input, one char for each byte
   * @param fuel the most steps to take; a step is an expression, a cast or a new vector element
   * @return how the run ended
   */
  public static Outcome run(String source, String input, long fuel) {
    return CompletableFuture.supplyAsync(() -> outcome(source, input, fuel), ON_LARGE_STACK).join();
  }

  private static Outcome outcome(String source, String input, long fuel) {
    Console console = new Console(input);
    try {
      Expression program = ProgramChecker.check(Reader.read(source));
      new Evaluator(console, new Fuel(fuel)).evaluate(program, Environment.EMPTY);
      return new Outcome(Outcome.Kind.VALUE, console.output(), "");
    } catch (Stop stop) {
      return new Outcome(stop.kind(), console.output(), stop.blamed());
    } catch (StackOverflowError tooDeep) {
      return new Outcome(Outcome.Kind.OUT_OF_FUEL, console.output(), "");
    }
  }
}
