package org.tailcast.vm.internal.cast;

/** A step from one boxed value to another, which may blame. */
public interface Conversion {
  Object apply(Object value);
}
