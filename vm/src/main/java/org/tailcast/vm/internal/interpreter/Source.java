package org.tailcast.vm.internal.interpreter;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Representation;

/**
 * Where an action finds a value: in a register, or else in itself as a constant.
 *
 * @param producer the position of the action that writes the register, if it could as well write
 *     another
 */
record Source(
    Representation representation, int register, long bits, @Nullable Object datum, int producer) {
  static final int NONE = -1;

  static Source inRegister(Representation representation, int register) {
    return new Source(representation, register, 0, null, NONE);
  }

  static Source number(Representation representation, long bits) {
    return new Source(representation, NONE, bits, null, NONE);
  }

  static Source reference(Object datum) {
    return new Source(Representation.REFERENCE, NONE, 0, datum, NONE);
  }

  boolean isConstant() {
    return register == NONE;
  }

  boolean isReference() {
    return representation == Representation.REFERENCE;
  }
}
