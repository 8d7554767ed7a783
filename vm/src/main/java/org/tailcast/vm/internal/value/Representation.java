package org.tailcast.vm.internal.value;

import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * How a value is held. Where code must take any value, as a cast does, a number is <i>boxed</i> as
 * a {@code Long} or a {@code Double}.
 */
public enum Representation {
  /** 64 bits: integers, and whatever a language encodes as one, such as Booleans. */
  INT("int"),
  FLOAT("float"),
  REFERENCE("ref");

  private final String mnemonic;

  Representation(String mnemonic) {
    this.mnemonic = mnemonic;
  }

  /** How bytecode names this representation: its index in {@code values()}. */
  @SuppressWarnings("EnumOrdinal")
  public int code() {
    return ordinal();
  }

  @SuppressWarnings("EnumOrdinal")
  public static Representation withCode(int code) {
    return values()[code];
  }

  /** Boxes a number of this representation, given as it is kept in a {@code long[]}. */
  public Object box(long bits) {
    if (this == FLOAT) {
      return Double.longBitsToDouble(bits);
    }
    return bits;
  }

  /** The inverse of {@link #box}. */
  public long unbox(Object value) {
    return this == FLOAT ? Double.doubleToRawLongBits(unboxFloat(value)) : unboxInt(value);
  }

  public static long unboxInt(Object value) {
    if (value instanceof Long number) {
      return number;
    }
    throw RunError.wrongSort("an integer");
  }

  public static double unboxFloat(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw RunError.wrongSort("a float");
  }

  @Override
  public String toString() {
    return mnemonic;
  }
}
