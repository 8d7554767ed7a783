package org.tailcast.conformance.soundness;

import org.tailcast.conformance.sets.StaticType;

/** A use of a recursive alias. Each grows with its element. */
record Recursive(Form form, StaticType element) implements StaticType.Alias {
  static final String DEFINITIONS =
      """
      type Tree(T) = `leaf | Tree(T) * T * Tree(T)
      type Stream(T) = `stop | T * (Unit -> Stream(T))
      type Server(T) = `stop | (Int -> T * Server(T))
      """;

  enum Form {
    LIST,
    TREE,
    STREAM,
    SERVER
  }

  Recursive of(StaticType other) {
    return new Recursive(form, other);
  }

  @Override
  public StaticType unfold() {
    return switch (form) {
      case LIST -> NIL.or(element.times(this));
      case TREE -> StaticType.atom("leaf").or(times(element.times(this)));
      case STREAM -> StaticType.atom("stop").or(element.times(UNIT.to(this)));
      case SERVER -> StaticType.atom("stop").or(INT.to(element.times(this)));
    };
  }
}
