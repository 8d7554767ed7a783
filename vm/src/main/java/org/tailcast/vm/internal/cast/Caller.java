package org.tailcast.vm.internal.cast;

/** Lets a cast system run the program's code that computes a type. */
public interface Caller {
  Object call(Object function, Object... arguments);
}
