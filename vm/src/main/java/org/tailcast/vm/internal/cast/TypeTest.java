package org.tailcast.vm.internal.cast;

/** What the {@code is} instruction asks of a value. */
public interface TypeTest {
  boolean test(Object value);

  /** The same, for code that has not boxed the integer. */
  default boolean testInteger(long value) {
    return test(value);
  }
}
