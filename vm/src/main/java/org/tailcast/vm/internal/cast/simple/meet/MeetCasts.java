package org.tailcast.vm.internal.cast.simple.meet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.simple.Blaming;
import org.tailcast.vm.internal.cast.simple.SimpleCasts;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The run time of Ye and Oliveira's λe, in which a closure carries one type. */
public final class MeetCasts extends SimpleCasts {
  private final Map<List<Object>, Threesome> table = new HashMap<>();

  public MeetCasts(List<TypeEntry> pool, TupleLayouts layouts) {
    super(pool, layouts, Blaming.NONE);
  }

  @Override
  public Cast make(Type source, Type target, BlameLabel label) {
    Type meet = types().meet(source, target);
    return threesome(source, meet == null ? target : meet, target, label);
  }

  Threesome threesome(Type source, Type middle, Type target, BlameLabel label) {
    List<Object> key = List.of(source, middle, target, label);
    Threesome threesome = table.get(key);
    if (threesome == null) {
      if (table.size() > TABLE_LIMIT) {
        table.clear();
      }
      threesome = new Threesome(this, source, middle, target, label);
      table.put(key, threesome);
    }
    return threesome;
  }

  Cast compose(Threesome first, Cast pending) {
    Threesome second = pending instanceof Stages stages ? stages.first() : (Threesome) pending;
    Type meet = types().meet(first.middle, second.middle);
    if (meet == null) {
      // The value will fail at the second, unless it is a tuple that is cut short there.
      boolean mayPass = mayShorten(first.middle, second.middle);
      return new Stages(first, mayPass ? pending : second);
    }
    Threesome merged = threesome(first.source, meet, second.target, second.label);
    return pending instanceof Stages stages ? merged.before(stages.rest()) : merged;
  }

  private boolean mayShorten(Type first, Type second) {
    if (!first.is(Constructor.TUPLE) || !headsMatch(first, second) || first.isEmpty()) {
      return false;
    }
    for (int i = 0; i < second.partCount(); i++) {
      if (!types().consistent(first.part(i), second.part(i))
          && !mayShorten(first.part(i), second.part(i))) {
        return false;
      }
    }
    return true;
  }
}
