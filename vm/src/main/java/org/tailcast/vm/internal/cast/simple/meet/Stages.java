package org.tailcast.vm.internal.cast.simple.meet;

import org.tailcast.vm.internal.cast.Cast;

/** Pending casts whose types have no meet. A frame that is doomed still waits for its value. */
record Stages(Threesome first, Cast rest) implements Cast {
  @Override
  public Object apply(Object value) {
    return rest.apply(first.apply(value));
  }

  @Override
  public Cast before(Cast pending) {
    return first.before(rest.before(pending));
  }

  @Override
  public boolean isIdentity() {
    return false;
  }

  @Override
  public int size() {
    return 1 + rest.size();
  }

  @Override
  public String toString() {
    return first + "; " + rest;
  }
}
