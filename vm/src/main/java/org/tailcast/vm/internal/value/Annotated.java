package org.tailcast.vm.internal.value;

/** A function with a type of its own, which is enforced once a cast reaches the function. */
public interface Annotated {
  int NONE = -1;

  /** An index into the type pool, or {@link #NONE}. */
  int annotation();
}
