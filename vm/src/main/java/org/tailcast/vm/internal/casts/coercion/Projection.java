package org.tailcast.vm.internal.casts.coercion;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tailcast.vm.internal.casts.Conversion;
import org.tailcast.vm.internal.casts.simple.Injected;
import org.tailcast.vm.internal.failure.BlameLabel;
import org.tailcast.vm.internal.types.Type;

/**
 * {@code I?l ; rest}: leaves Dyn by a cast, under this label, from the type that the value kept.
 */
final class Projection extends Coercion {
  final Type target;
  final BlameLabel label;
  final int rank;

  private Type lastSource;
  private Coercion lastBridge;

  Projection(Type target, BlameLabel label, int rank, Coercion rest) {
    super(rest.system, rest);
    this.target = target;
    this.label = label;
    this.rank = rank;
    lastSource = target;
    lastBridge = system.identity();
  }

  Coercion rest() {
    return parts[0];
  }

  @Override
  Object convert(Object value) {
    return rest().convert(project(value));
  }

  private Object project(Object value) {
    Type source = system.keptType(value);
    if (source != lastSource) {
      lastBridge = system.coercion(source, target, label);
      lastSource = source;
    }
    return lastBridge.convert(Injected.content(value));
  }

  @Override
  void check(Object value, int lastRank) {
    if (rank <= lastRank) {
      rest().check(project(value), lastRank);
    }
  }

  @Override
  void collectRanks(List<Integer> ranks) {
    ranks.add(rank);
    rest().collectRanks(ranks);
  }

  @Override
  Coercion rerank(IntUnaryOperator newRank) {
    return new Projection(target, label, newRank.applyAsInt(rank), rest().rerank(newRank));
  }

  @Override
  protected Object head() {
    return List.of(Projection.class, target, label, rank);
  }

  @Override
  public Conversion specialize() {
    if (!rest().isIdentity()) {
      return this;
    }
    return switch (target.constructor()) {
      case INT -> new ExpectNumber(Long.class, this);
      case FLOAT -> new ExpectNumber(Double.class, this);
      default -> new ExpectTag(target, this);
    };
  }

  private record ExpectNumber(Class<?> box, Projection otherwise) implements Conversion {
    @Override
    public Object apply(Object value) {
      return box.isInstance(value) ? value : otherwise.convert(value);
    }
  }

  private record ExpectTag(Type type, Projection otherwise) implements Conversion {
    @Override
    public Object apply(Object value) {
      return value instanceof Injected injected && injected.type() == type
          ? injected.value()
          : otherwise.convert(value);
    }
  }
}
