package org.tailcast.vm.internal.sets;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.BiConsumer;
import org.tailcast.vm.internal.data.Pair;
import org.tailcast.vm.internal.failure.LargeStack;
import org.tailcast.vm.internal.failure.SourceFile;
import org.tailcast.vm.internal.gradual.GradualType;
import org.tailcast.vm.internal.gradual.GradualTypes;
import org.tailcast.vm.internal.notation.TypeParser;

/** A fresh engine, and the ways in which tests put questions to it. */
public record Trial(GradualTypes types) {
  public Trial() {
    this(new GradualTypes());
  }

  /** Checks a property on the first seeds. The property {@code trials} chooses how many. */
  public static void repeat(BiConsumer<Trial, Samples> property) {
    long count = Long.getLong("trials", 150);
    LargeStack.call(
        () -> {
          for (long seed = 0; seed < count; seed++) {
            try {
              property.accept(new Trial(), new Samples(seed));
            } catch (AssertionError | RuntimeException failure) {
              throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
          }
          return count;
        });
  }

  public SetTypes sets() {
    return types.sets();
  }

  /** Takes a text or a {@link Syntax}, and begins a query. */
  public GradualType read(Object type) {
    sets().beginQuery();
    return TypeParser.read(new SourceFile("type", type.toString()), types);
  }

  public SetType meaning(Object staticType) {
    return types.upper(read(staticType));
  }

  public boolean isSubtype(Object left, Object right) {
    return sets().isSubtype(meaning(left), meaning(right));
  }

  /** Of a value without functions. */
  public SetType singleton(Object value) {
    return value instanceof Pair pair
        ? sets().pair(singleton(pair.first), singleton(pair.second))
        : sets().singleton(value);
  }

  public boolean contains(SetType type, Object value) {
    return sets().isSubtype(singleton(value), type);
  }

  public void assertEquivalent(SetType expected, SetType actual, Object context) {
    assertTrue(
        sets().areEquivalent(expected, actual),
        () -> context + ": expected " + types.reify(expected) + ", got " + types.reify(actual));
  }
}
