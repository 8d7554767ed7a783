package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.cast.simple.Injected;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Representation;

/** {@code middle ; I!}: enters Dyn, which never fails. */
final class Injection extends Coercion {
  final Type source;

  Injection(Coercion middle, Type source) {
    super(middle.system, middle);
    this.source = source;
  }

  Coercion middle() {
    return parts[0];
  }

  @Override
  Object convert(Object value) {
    return Injected.inject(middle().convert(value), source);
  }

  @Override
  void check(Object value, int lastRank) {
    middle().check(value, lastRank);
  }

  @Override
  void collectRanks(List<Integer> ranks) {
    middle().collectRanks(ranks);
  }

  @Override
  Coercion rerank(IntUnaryOperator newRank) {
    return new Injection(middle().rerank(newRank), source);
  }

  @Override
  protected Object head() {
    return List.of(Injection.class, source);
  }

  @Override
  public Conversion specialize() {
    if (!middle().isIdentity()) {
      return this;
    }
    if (source.is(Constructor.BOOL) || source.is(Constructor.UNIT)) {
      return new Truth(new Injected(0L, source), new Injected(1L, source));
    }
    return Injected.tagsItself(source) ? new Unchanged() : new Tag(source);
  }

  private record Unchanged() implements Conversion {
    @Override
    public Object apply(Object value) {
      return value;
    }
  }

  /** The values of such a type are so few that they can be made once. */
  private record Truth(Injected zero, Injected one) implements Conversion {
    @Override
    public Object apply(Object value) {
      long bits = Representation.unboxInt(value);
      return bits == 0 ? zero : bits == 1 ? one : new Injected(value, zero.type());
    }
  }

  private record Tag(Type type) implements Conversion {
    @Override
    public Object apply(Object value) {
      return Injected.tagged(value, type);
    }
  }
}
