package org.tailcast.vm.internal.cast.simple.lazy;

/** A coercion that checks nothing at once, but stays on its value and checks each use. */
abstract sealed class Wrapper extends Coercion permits FunctionCoercion, GuardedCoercion {
  /** The part for what goes into the value: arguments, or what is written. */
  static final int INWARD = 0;

  /** The part for what comes out: the result, or what is read. */
  static final int OUTWARD = 1;

  /** A draft whose two parts are still to be set. */
  Wrapper(LazyCasts system) {
    super(system, system.identity(), system.identity());
  }

  /** Another draft with the same head. */
  abstract Wrapper blank();

  final boolean fits(Coercion other) {
    return other instanceof Wrapper wrapper && head().equals(wrapper.head());
  }

  @Override
  protected abstract Object head();

  @Override
  final boolean onlyDelegates() {
    return true;
  }
}
