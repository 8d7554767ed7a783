package org.tailcast.vm.internal.cast.set;

import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.value.RecordValue;

/** A record that holds functions or cells, under its one chain, like a {@link CastPair}. */
final class CastRecord extends RecordValue.View implements CastCarrier {
  final Chain chain;
  private final int origin;

  CastRecord(RecordValue record, Chain chain) {
    super(record);
    this.chain = chain;
    origin = chain.system.counter().countWrapper();
  }

  @Override
  public int origin() {
    return origin;
  }

  @Override
  public Object field(int place) {
    Object field = record.field(place);
    return (field instanceof Long || field instanceof String || field instanceof Double)
        ? field
        : chain.projections().onField(record, place).wrap(field);
  }

  @Override
  public Object cast() {
    return chain;
  }
}
