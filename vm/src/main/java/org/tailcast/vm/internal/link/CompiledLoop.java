package org.tailcast.vm.internal.link;

/** A loop that takes over from the interpreter in the middle of a call. */
public interface CompiledLoop {
  /** Runs on the slots from {@code base}, and returns the index of the instruction to go on at. */
  int run(long[] numbers, Object[] references, int base, long word);
}
