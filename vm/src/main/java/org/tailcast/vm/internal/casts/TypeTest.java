package org.tailcast.vm.internal.casts;

/** What the {@code is} instruction asks of a value. */
public interface TypeTest {
  boolean test(Object value);
}
