package org.tailcast.vm.internal.casts.coercion;

import org.tailcast.vm.internal.values.VectorView;
import org.tailcast.vm.internal.values.Vectors;

/** {@code ref c d}: a proxy on the same cells, which casts what is written and what is read. */
final class GuardedCoercion extends Wrapper {
  GuardedCoercion(LazyD system) {
    super(system);
  }

  @Override
  Wrapper blank() {
    return new GuardedCoercion(system);
  }

  @Override
  Object convert(Object value) {
    if (!(value instanceof Proxy proxy)) {
      return new Proxy(value, this);
    }
    return system.merge(proxy.coercion(), this) instanceof GuardedCoercion merged
        ? new Proxy(proxy.vector(), merged)
        : proxy.vector();
  }

  @Override
  protected Object head() {
    return GuardedCoercion.class;
  }

  private record Proxy(Object vector, GuardedCoercion coercion) implements VectorView {
    @Override
    public int length() {
      return Vectors.length(vector);
    }

    @Override
    public Object get(long index) {
      return coercion.part(OUTWARD).apply(Vectors.get(vector, index));
    }

    @Override
    public void set(long index, Object value) {
      Vectors.set(vector, index, coercion.part(INWARD).apply(value));
    }
  }
}
