package org.tailcast.vm.internal.type.set;

/** The Boolean operations, which every component of a type supports. */
enum Connective {
  UNION,
  INTERSECTION,
  DIFFERENCE;

  boolean holds(boolean left, boolean right) {
    return switch (this) {
      case UNION -> left || right;
      case INTERSECTION -> left && right;
      case DIFFERENCE -> left && !right;
    };
  }
}
