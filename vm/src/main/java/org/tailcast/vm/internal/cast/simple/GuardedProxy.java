package org.tailcast.vm.internal.cast.simple;

import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.value.VectorView;
import org.tailcast.vm.internal.value.Vectors;

/** A guarded box or vector under its one cast, which checks what is written and what is read. */
public record GuardedProxy(Object vector, Guard guard, int origin)
    implements VectorView, CastCarrier {
  /** The cast on a guarded reference. */
  public interface Guard {
    Object onWrite(Object value);

    Object onRead(Object value);
  }

  @Override
  public int length() {
    return Vectors.length(vector);
  }

  @Override
  public Object get(long index) {
    return guard.onRead(Vectors.get(vector, index));
  }

  @Override
  public void set(long index, Object value) {
    Vectors.set(vector, index, guard.onWrite(value));
  }

  @Override
  public Object cast() {
    return guard;
  }
}
