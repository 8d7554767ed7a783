package org.tailcast.vm.internal.cast.set;

import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.value.Cell;

/** A ref or an array under its one chain: reads go through it forwards, and writes backwards. */
final class CastCell extends Cell.View implements CastCarrier {
  final Chain chain;
  private final int origin;

  CastCell(Cell cell, Chain chain) {
    super(cell);
    this.chain = chain;
    origin = chain.system.counter().countWrapper();
  }

  @Override
  public int origin() {
    return origin;
  }

  @Override
  public Object afterRead(Object held) {
    return chain.onAccess(cell).read().apply(held);
  }

  @Override
  public Object beforeWrite(Object written) {
    return chain.onAccess(cell).write().apply(written);
  }

  @Override
  public Object cast() {
    return chain;
  }
}
