package org.tailcast.vm.internal.cast.simple.lazy;

/** {@code id}. */
final class Identity extends Coercion {
  Identity(LazyCasts system) {
    super(system);
  }

  @Override
  Object convert(Object value) {
    return value;
  }

  @Override
  protected Object head() {
    return Identity.class;
  }
}
