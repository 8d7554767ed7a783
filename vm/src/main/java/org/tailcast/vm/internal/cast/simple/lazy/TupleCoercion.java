package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;

/**
 * {@code c × d × ...}: a coercion for each field of a tuple, or for each argument of a call. The
 * result may be narrower than the input, and then the last fields are checked and dropped.
 */
final class TupleCoercion extends Coercion {
  final Layout result;

  TupleCoercion(LazyCasts system, Coercion[] fields, Layout result) {
    super(system, fields);
    this.result = result;
  }

  @Override
  Object convert(Object value) {
    Object[] fields = fieldsOf(value);
    convertInPlace(fields);
    return result.pack(fields);
  }

  void convertInPlace(Object[] fields) {
    for (int i = 0; i < parts.length; i++) {
      fields[i] = parts[i].convert(fields[i]);
    }
  }

  @Override
  void check(Object value, int lastRank) {
    Object[] fields = value instanceof Object[] arguments ? arguments : fieldsOf(value);
    for (int i = 0; i < parts.length && i < fields.length; i++) {
      parts[i].check(fields[i], lastRank);
    }
  }

  private Object[] fieldsOf(Object value) {
    if (value instanceof Block tuple && tuple.layout.width() == parts.length) {
      return tuple.unpack(0);
    }
    throw RunError.wrongSort("a tuple of " + parts.length + " fields");
  }

  @Override
  void collectRanks(List<Integer> ranks) {
    for (Coercion field : parts) {
      field.collectRanks(ranks);
    }
  }

  @Override
  Coercion rerank(IntUnaryOperator newRank) {
    Coercion[] fields = new Coercion[parts.length];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = parts[i].rerank(newRank);
    }
    return new TupleCoercion(system, fields, result);
  }

  @Override
  boolean onlyDelegates() {
    return result.width() == parts.length;
  }

  @Override
  protected Object head() {
    return result;
  }
}
