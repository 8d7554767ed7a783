package org.tailcast.vm.internal.cast.simple.lazy;

import org.tailcast.vm.internal.cast.simple.GuardedProxy;

/** {@code ref c d}: a proxy on the same cells, which casts what is written and what is read. */
final class GuardedCoercion extends Wrapper implements GuardedProxy.Guard {
  GuardedCoercion(LazyCasts system) {
    super(system);
  }

  @Override
  Wrapper blank() {
    return new GuardedCoercion(system);
  }

  @Override
  Object convert(Object value) {
    if (!(value instanceof GuardedProxy proxy)) {
      return new GuardedProxy(value, this, system.counter().countWrapper());
    }
    return system.merge((Coercion) proxy.guard(), this) instanceof GuardedCoercion merged
        ? new GuardedProxy(proxy.vector(), merged, system.counter().countWrapper())
        : proxy.vector();
  }

  @Override
  public Object onWrite(Object value) {
    return parts[INWARD].apply(value);
  }

  @Override
  public Object onRead(Object value) {
    return parts[OUTWARD].apply(value);
  }

  @Override
  protected Object head() {
    return GuardedCoercion.class;
  }
}
