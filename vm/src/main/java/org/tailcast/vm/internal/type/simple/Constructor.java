package org.tailcast.vm.internal.type.simple;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Representation;

/** The outermost constructor of a type, which the papers call its head. */
public enum Constructor {
  DYN("Dyn", Representation.REFERENCE, 0, 0),
  INT("Int", Representation.INT, 0, 0),
  FLOAT("Float", Representation.FLOAT, 0, 0),
  BOOL("Bool", Representation.INT, 0, 0),
  CHAR("Char", Representation.INT, 0, 0),
  UNIT("Unit", Representation.INT, 0, 0),
  /** Its parts are the parameters, then the result. */
  FUNCTION("->", Representation.REFERENCE, 1, Integer.MAX_VALUE),
  TUPLE("Tuple", Representation.REFERENCE, 1, Integer.MAX_VALUE),
  GUARDED_BOX("Ref", Representation.REFERENCE, 1, 1),
  GUARDED_VECTOR("Vect", Representation.REFERENCE, 1, 1),
  MONOTONIC_BOX("MRef", Representation.REFERENCE, 1, 1),
  MONOTONIC_VECTOR("MVect", Representation.REFERENCE, 1, 1);

  private final String spelling;
  private final Representation representation;
  private final int fewestParts;
  private final int mostParts;

  Constructor(String spelling, Representation representation, int fewestParts, int mostParts) {
    this.spelling = spelling;
    this.representation = representation;
    this.fewestParts = fewestParts;
    this.mostParts = mostParts;
  }

  public static @Nullable Constructor spelled(String spelling) {
    for (Constructor constructor : values()) {
      if (constructor.spelling.equals(spelling)) {
        return constructor;
      }
    }
    return null;
  }

  /** Source may also say that a box or a vector is guarded. */
  public static @Nullable Constructor named(String word) {
    return switch (word) {
      case "GRef" -> GUARDED_BOX;
      case "GVect" -> GUARDED_VECTOR;
      default -> spelled(word);
    };
  }

  public String spelling() {
    return spelling;
  }

  public boolean accepts(int partCount) {
    return fewestParts <= partCount && partCount <= mostParts;
  }

  public boolean isMonotonic() {
    return this == MONOTONIC_BOX || this == MONOTONIC_VECTOR;
  }

  public Representation representation() {
    return representation;
  }
}
