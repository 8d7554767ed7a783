package org.tailcast.vm.internal.value;

import java.math.BigInteger;
import java.util.List;

/**
 * What sort of thing a run-time value is. A value under a cast has the kind of the value itself.
 *
 * <p>A new kind is a constant here and a class that implements {@link Value}. Snapshots and
 * equality follow from those, and each {@link Printer} then fails to compile until it has a case.
 */
public enum Kind {
  /** A {@code Long}, or a {@code BigInteger} if it does not fit one. */
  INTEGER("integers", Trait.EQUALITY),
  /** A {@code Double}. */
  FLOAT("floats", Trait.EQUALITY),
  /** An interned {@code String}. */
  ATOM("atoms", Trait.EQUALITY),
  STRING("strings", Trait.EQUALITY),
  CHARACTER("characters", Trait.EQUALITY),
  UNIT("units", Trait.EQUALITY),
  PAIR("pairs", Trait.EQUALITY),
  RECORD("records", Trait.EQUALITY),
  REF("refs", Trait.EQUALITY, Trait.MUTABLE),
  ARRAY("arrays", Trait.EQUALITY, Trait.MUTABLE),
  /** A {@link Block} that is no closure. */
  TUPLE("tuples"),
  /** A Java array, or what stands for one; see {@link Vectors}. */
  VECTOR("vectors", Trait.EQUALITY, Trait.MUTABLE),
  FUNCTION("functions"),
  THUNK("thunks", Trait.MUTABLE),
  /** A value of the dynamic type, in a box with its type. */
  INJECTION("injected values"),
  /** What a handler has caught; see {@link Raised}. */
  PACKET("packets"),
  /** A cast or a type, which only its cast system can look into. */
  OPAQUE("casts and types");

  /** What can be done with the values of a kind. */
  private enum Trait {
    /** The {@code same} instruction takes them. */
    EQUALITY,
    MUTABLE
  }

  private final String plural;
  private final boolean hasEquality;
  private final boolean isMutable;

  Kind(String plural, Trait... traits) {
    this.plural = plural;
    hasEquality = List.of(traits).contains(Trait.EQUALITY);
    isMutable = List.of(traits).contains(Trait.MUTABLE);
  }

  /** The common classes come first, since a test for an interface is slow. */
  public static Kind of(Object value) {
    if (value instanceof Long) {
      return INTEGER;
    } else if (value instanceof Pair) {
      return PAIR;
    } else if (value instanceof String) {
      return ATOM;
    } else if (value instanceof Double) {
      return FLOAT;
    } else if (value instanceof Text) {
      return STRING;
    } else if (value instanceof CodePoint) {
      return CHARACTER;
    } else if (value instanceof Unit) {
      return UNIT;
    } else if (value instanceof BigInteger) {
      return INTEGER;
    } else if (value instanceof Block block) {
      return block.kind();
    } else if (value instanceof RecordValue) {
      return RECORD;
    } else if (value instanceof Cell cell) {
      return cell.kind();
    } else if (value instanceof Value own) {
      return own.kind();
    }
    return value.getClass().isArray() ? VECTOR : OPAQUE;
  }

  public String plural() {
    return plural;
  }

  public boolean hasEquality() {
    return hasEquality;
  }

  /** Whether such a value can change. If so, it is a Java array or {@link Stateful}. */
  public boolean isMutable() {
    return isMutable;
  }

  /** Whether such a value is known in full by its contents, which never change. */
  public boolean isData() {
    return hasEquality && !isMutable;
  }
}
