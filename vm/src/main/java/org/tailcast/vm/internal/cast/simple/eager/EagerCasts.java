package org.tailcast.vm.internal.cast.simple.eager;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.simple.Blaming;
import org.tailcast.vm.internal.cast.simple.SimpleCasts;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.graph.Interner;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The tables that intern and memoise the eager coercions of one run. */
public final class EagerCasts extends SimpleCasts {
  private final Interner<EagerCoercion> interner = new Interner<>();
  private final Map<List<Object>, EagerCoercion> casts = new HashMap<>();
  private final Map<List<EagerCoercion>, EagerCoercion> compositions = new HashMap<>();
  private final Rounds rounds;

  public EagerCasts(List<TypeEntry> pool, TupleLayouts layouts, Blaming blaming) {
    super(pool, layouts, blaming);
    rounds = new Rounds(blaming == Blaming.D ? new Agreement(types()) : null);
    rounds.allowFor(pool());
  }

  @Override
  public void addTypes(List<TypeEntry> entries) {
    int known = pool().size();
    super.addTypes(entries);
    rounds.allowFor(pool().subList(known, pool().size()));
  }

  @Override
  public Cast make(Type source, Type target, BlameLabel label) {
    return coercion(source, target, label).alone(false);
  }

  Rounds rounds() {
    return rounds;
  }

  EagerCoercion coercion(Type source, Type target, BlameLabel label) {
    List<Object> key = List.of(source, target, label);
    EagerCoercion coercion = casts.get(key);
    if (coercion == null) {
      coercion = intern(new EagerMaker(this, label).make(source, target));
      casts.put(key, coercion);
    }
    return coercion;
  }

  EagerCoercion compose(EagerCoercion first, EagerCoercion second) {
    List<EagerCoercion> key = List.of(first, second);
    EagerCoercion coercion = compositions.get(key);
    if (coercion == null) {
      coercion = intern(new EagerComposition(this).compose(first, second));
      compositions.put(key, coercion);
    }
    return coercion;
  }

  /** Never called inside a composition, which needs equal coercions to be one object to end. */
  void trim() {
    if (compositions.size() > TABLE_LIMIT) {
      compositions.clear();
      casts.clear();
      interner.clear();
    }
  }

  EagerCoercion intern(EagerCoercion draft) {
    return interner.intern(draft);
  }
}
