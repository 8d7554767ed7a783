package org.tailcast.conformance.gcl;

/** The simple type of a generated term. */
sealed interface Outline {
  /** The outlines without parts. */
  enum Plain implements Outline {
    INT,
    BOOL,
    NIL,
    /** An integer, a truth value or a string: something for an overload to tell apart. */
    MIXED,
    TREE,
    /** Of integers. */
    STREAM
  }

  /** A pair. */
  record Product(Outline first, Outline second) implements Outline {}

  /** A function. */
  record Mapping(Outline domain, Outline result) implements Outline {}

  default boolean holdsFunctions() {
    return this instanceof Product product
        ? product.first().holdsFunctions() || product.second().holdsFunctions()
        : this instanceof Mapping || this == Plain.STREAM;
  }
}
