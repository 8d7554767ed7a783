package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.simple.Blaming;
import org.tailcast.vm.internal.cast.simple.SimpleCasts;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.graph.Interner;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.TupleLayouts;

/** A lazy semantics: the tables that intern and memoise the coercions of one run. */
public final class LazyCasts extends SimpleCasts {
  private final Interner<Coercion> interner = new Interner<>();
  private final Map<List<Object>, Coercion> casts = new HashMap<>();
  private final Map<List<Coercion>, Coercion> compositions = new HashMap<>();
  private final Coercion identity = interner.intern(new Identity(this));

  public LazyCasts(List<TypeEntry> pool, TupleLayouts layouts, Blaming blaming) {
    super(pool, layouts, blaming);
  }

  @Override
  public Cast make(Type source, Type target, BlameLabel label) {
    return coercion(source, target, label);
  }

  Coercion identity() {
    return identity;
  }

  Coercion coercion(Type source, Type target, BlameLabel label) {
    List<Object> key = List.of(source, target, label);
    Coercion coercion = casts.get(key);
    if (coercion == null) {
      coercion = intern(new CoercionMaker(this).make(source, target, label));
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
    counter().countMerge();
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
