package org.tailcast.vm.internal.casts.coercion;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.casts.Cast;
import org.tailcast.vm.internal.casts.CastSystem;
import org.tailcast.vm.internal.casts.Conversion;
import org.tailcast.vm.internal.failure.BlameLabel;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.failure.RunError;
import org.tailcast.vm.internal.trees.Interner;
import org.tailcast.vm.internal.types.Constructor;
import org.tailcast.vm.internal.types.Type;
import org.tailcast.vm.internal.types.Types;
import org.tailcast.vm.internal.values.TupleLayouts;

/** The {@code lazy-d} semantics: the tables that intern and memoise the coercions of one run. */
public final class LazyD implements CastSystem {
  /** A program can have exponentially many compositions, so past this the tables start afresh. */
  private static final int TABLE_LIMIT = 20_000;

  private final Types types = new Types();
  private final Interner<Coercion> interner = new Interner<>();
  private final Map<List<Object>, Coercion> casts = new HashMap<>();
  private final Map<List<Coercion>, Coercion> compositions = new HashMap<>();
  private final Coercion identity = interner.intern(new Identity(this));
  private final MonotonicHeap heap = new MonotonicHeap(this);
  private final Type integerType = types.of(Constructor.INT);
  private final Type floatType = types.of(Constructor.FLOAT);
  private final TupleLayouts layouts;
  private final List<Type> pool;
  private long merges;

  /** Throws a {@link Rejection} if the pool holds something that is no type of this semantics. */
  public LazyD(List<TypeEntry> pool, TupleLayouts layouts) {
    this.layouts = layouts;
    this.pool = TypePool.load(pool, types);
  }

  @Override
  public Cast cast(int source, int target, BlameLabel label) {
    return make(pool.get(source), pool.get(target), label);
  }

  @Override
  public Conversion monotonic(int elementType) {
    Type type = pool.get(elementType);
    return elements -> new MonotonicVector(type, elements);
  }

  @Override
  public Conversion view(int elementType, BlameLabel label) {
    return new MonotonicAccess(this, pool.get(elementType), label);
  }

  @Override
  public long merges() {
    return merges;
  }

  Types types() {
    return types;
  }

  TupleLayouts layouts() {
    return layouts;
  }

  MonotonicHeap heap() {
    return heap;
  }

  Coercion identity() {
    return identity;
  }

  /** The type that a value had when it entered Dyn. */
  Type keptType(Object value) {
    if (value instanceof Injected injected) {
      return injected.type();
    }
    if (value instanceof Long) {
      return integerType;
    }
    if (value instanceof Double) {
      return floatType;
    }
    throw RunError.wrongSort("a value of type Dyn");
  }

  Coercion make(Type source, Type target, BlameLabel label) {
    List<Object> key = List.of(source, target, label);
    Coercion coercion = casts.get(key);
    if (coercion == null) {
      coercion = intern(new CoercionMaker(this, label).make(source, target));
      casts.put(key, coercion);
    }
    return coercion;
  }

  Coercion compose(Coercion first, Coercion second) {
    List<Coercion> key = List.of(first, second);
    Coercion coercion = compositions.get(key);
    if (coercion == null) {
      if (compositions.size() > TABLE_LIMIT || interner.size() > TABLE_LIMIT + casts.size()) {
        compositions.clear();
        casts.clear();
        interner.clear();
      }
      coercion = intern(new Composition(this).compose(first, second));
      compositions.put(key, coercion);
    }
    return coercion;
  }

  /** Composes a new cast after the one that a value carries. */
  Coercion merge(Coercion carried, Coercion added) {
    merges++;
    return carried.before(added);
  }

  /** Interns a draft, after replacing each part that does nothing by the one identity. */
  private Coercion intern(Coercion draft) {
    if (draft.isInterned()) {
      return draft;
    }
    List<Coercion> nodes = draft.reachable(false);
    Set<Coercion> idle = idleAmong(nodes);
    if (idle.contains(draft)) {
      return identity;
    }
    for (Coercion node : nodes) {
      for (int i = 0; i < node.partCount(); i++) {
        if (idle.contains(node.part(i))) {
          node.setPart(i, identity);
        }
      }
    }
    return interner.intern(draft);
  }

  /** A greatest fixed point, since a cycle that checks nothing does nothing. */
  private Set<Coercion> idleAmong(List<Coercion> nodes) {
    Set<Coercion> idle = new HashSet<>(nodes);
    idle.add(identity);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = nodes.size() - 1; i >= 0; i--) {
        Coercion node = nodes.get(i);
        boolean stays = node.onlyDelegates();
        for (int part = 0; stays && part < node.partCount(); part++) {
          stays = idle.contains(node.part(part));
        }
        changed |= !stays && idle.remove(node);
      }
    }
    return idle;
  }
}
