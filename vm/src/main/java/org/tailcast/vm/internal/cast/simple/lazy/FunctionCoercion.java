package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.List;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.FunctionCast;

/** {@code c → d}. The arguments are one region, so that they fail in the order of the casts. */
final class FunctionCoercion extends Wrapper implements FunctionCast {
  private final int arity;

  FunctionCoercion(LazyCasts system, int arity) {
    super(system);
    this.arity = arity;
  }

  @Override
  Wrapper blank() {
    return new FunctionCoercion(system, arity);
  }

  @Override
  Object convert(Object value) {
    if (!(value instanceof CastFunction wrapped)) {
      return new CastFunction(value, this, system.counter().countWrapper());
    }
    return system.merge((Coercion) wrapped.cast(), this) instanceof FunctionCoercion merged
        ? new CastFunction(wrapped.function(), merged, system.counter().countWrapper())
        : wrapped.function();
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public Cast enter(Object[] arguments) {
    if (parts[INWARD] instanceof TupleCoercion each) {
      each.checkByRank(arguments);
      each.convertInPlace(arguments);
    }
    return parts[OUTWARD];
  }

  @Override
  protected Object head() {
    return List.of(FunctionCoercion.class, arity);
  }
}
