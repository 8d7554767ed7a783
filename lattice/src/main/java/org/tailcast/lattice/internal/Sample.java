package org.tailcast.lattice.internal;

import java.util.List;
import java.util.function.Predicate;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.lattice.WrittenType;
import org.tailcast.vm.internal.diagnostics.LargeStack;

/**
 * Variants of a program, in order from the untyped one to the typed one.
 *
 * @param varied the annotations that the variants differ in
 * @param needed those that stay as written, since the program is rejected without them
 * @param rejected how many variants were drawn, but left out because they are rejected
 * @param isExhaustive whether every variant was drawn
 */
public record Sample(
    List<Variant> variants,
    List<WrittenType> varied,
    List<WrittenType> needed,
    int rejected,
    boolean isExhaustive) {

  /**
   * Draws all variants if there are at most {@code size}, and else that many, spread evenly over
   * the share of types kept. The same seed gives the same ones.
   *
   * @param isAccepted whether a text passes the checker, as the program itself must
   */
  public static Sample draw(
      AnnotatedSource source, int size, long seed, Predicate<String> isAccepted) {
    return LargeStack.call(() -> new Sampler(source, isAccepted).draw(size, seed));
  }
}
