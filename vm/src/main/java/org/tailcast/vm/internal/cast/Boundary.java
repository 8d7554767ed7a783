package org.tailcast.vm.internal.cast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Shape;

/**
 * How values of the dynamic type pass between a program and its host, which is one more untyped
 * party to its casts.
 *
 * <p>They are taken apart and put together one layer at a time. A <i>plain</i> value is a {@code
 * Long}, {@code BigInteger}, {@code Double}, {@code Boolean}, {@code CodePoint}, {@code Text},
 * {@code Unit}, an atom, a {@link Compound} or {@link Fields}. The host can also inject a new
 * array.
 */
public interface Boundary {
  /** A list or a tuple, whose parts are of the dynamic type. */
  record Compound(boolean isList, List<Object> parts) {}

  /** A record, whose parts are of the dynamic type. */
  record Fields(Shape shape, List<Object> parts) {}

  /** What has no plain form. */
  enum Opaque {
    FUNCTION,
    REF,
    ARRAY,
    OTHER
  }

  /** A tagged value that is no list, tuple or record, as {@link #inspect} gives it. */
  static Object plain(Object tagged) {
    return switch (Kind.of(tagged)) {
      case INTEGER, FLOAT, ATOM, STRING, CHARACTER, UNIT -> tagged;
      case FUNCTION -> Opaque.FUNCTION;
      case REF -> Opaque.REF;
      case ARRAY -> Opaque.ARRAY;
      case PAIR, RECORD, TUPLE, VECTOR, THUNK, INJECTION, PACKET, OPAQUE -> Opaque.OTHER;
    };
  }

  /** Null if the semantics has no such value. */
  @Nullable Object inject(Object plain, BlameLabel label);

  /** The function takes and gives values of the dynamic type. */
  Object injectFunction(Object function, int arity, BlameLabel label);

  /** A plain value, or else an {@link Opaque}. */
  Object inspect(Object dynamic, BlameLabel label);

  /** A function to call with so many dynamic arguments. It blames if the value is no such thing. */
  Object callee(Object dynamic, int arity, BlameLabel label);

  /** Whether a function that needs no argument takes the unit value. */
  boolean isCurried();
}
