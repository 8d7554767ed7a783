package org.tailcast.conformance.dice;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Numbers the statements of a program, outermost first, and leaves some out. */
public final class Pruning {
  private final BitSet omitted;
  private int count;

  /** Leaves none out. */
  public Pruning() {
    this(new BitSet());
  }

  private Pruning(BitSet omitted) {
    this.omitted = omitted;
  }

  /** A program without each statement that it does not need to show a fault. */
  public static <P> P minimise(
      Function<Pruning, P> generator, Function<P, String> source, Predicate<P> showsFault) {
    BitSet omitted = new BitSet();
    Pruning whole = new Pruning(omitted);
    P shortest = generator.apply(whole);
    for (int statement = 0; statement < whole.count; statement++) {
      omitted.set(statement);
      P candidate = generator.apply(new Pruning(omitted));
      if (!source.apply(candidate).equals(source.apply(shortest)) && showsFault.test(candidate)) {
        shortest = candidate;
      } else {
        omitted.clear(statement);
      }
    }
    return shortest;
  }

  public String statement(Supplier<String> generator) {
    return statement(generator, "()");
  }

  /** An omitted statement is still generated, so that the rest of the program stays as it was. */
  public <T> T statement(Supplier<T> generator, T substitute) {
    boolean isOmitted = omitted.get(count++);
    T code = generator.get();
    return isOmitted ? substitute : code;
  }
}
