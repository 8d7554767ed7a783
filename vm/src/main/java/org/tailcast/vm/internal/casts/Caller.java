package org.tailcast.vm.internal.casts;

/** Lets a cast system run the program's code that computes a type. */
public interface Caller {
  Object call(Object function, Object... arguments);
}
