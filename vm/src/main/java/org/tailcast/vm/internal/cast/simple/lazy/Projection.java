package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.cast.simple.Injected;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;

/**
 * {@code I?l ; rest}: leaves Dyn by a cast, under this label, from the type that the value kept.
 */
final class Projection extends Coercion {
  private static final int MAXIMUM_BRIDGES = 16;

  final Type target;
  final BlameLabel label;
  final int rank;

  private Type lastSource;
  private Coercion lastBridge;
  private @Nullable Map<Type, Coercion> bridges;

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
      lastBridge = bridgeFrom(source);
      lastSource = source;
    }
    return lastBridge.convert(Injected.content(value));
  }

  /** A site may see several types in turn, and the table of all casts is slow to search. */
  private Coercion bridgeFrom(Type source) {
    if (bridges == null || bridges.size() > MAXIMUM_BRIDGES) {
      bridges = new HashMap<>();
    }
    Coercion bridge = bridges.get(source);
    if (bridge == null) {
      bridge = system.coercion(source, target, label);
      bridges.put(source, bridge);
    }
    return bridge;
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

  @Override
  public @Nullable Conversion specializeForField(Layout layout) {
    boolean fits =
        rest().isIdentity()
            && target.is(Constructor.TUPLE)
            && system.layoutOf(target.parts()) == layout;
    return fits ? new ExpectPrefix(target, target.partCount(), layout, this) : null;
  }

  /** Casts as usual, and notes it if the cast did nothing but shorten the tuple. */
  private Object shorten(Object value, Layout layout) {
    Block shortened = Block.of(convert(value), layout);
    List<Type> fields = system.keptType(value).parts();
    if (fields.subList(0, target.partCount()).equals(target.parts())) {
      system.keptType(value).notePrefix(target, system.layoutOf(fields));
    }
    return shortened;
  }

  private record ExpectPrefix(Type prefix, int width, Layout layout, Projection otherwise)
      implements Conversion {
    @Override
    public Object apply(Object value) {
      if (value instanceof Block tuple && tuple.layout == layout && layout.tag() == prefix) {
        return tuple;
      }
      Type kept = Injected.typeOf(value);
      return (kept != null
              && Injected.content(value) instanceof Block tuple
              && kept.isKnownToExtend(tuple, prefix, width))
          ? tuple
          : otherwise.shorten(value, layout);
    }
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
      if (value instanceof Block block && block.layout.tag() == type) {
        return value;
      }
      return value instanceof Injected injected && injected.type() == type
          ? injected.value()
          : otherwise.convert(value);
    }
  }
}
