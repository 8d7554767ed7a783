package org.tailcast.vm.internal.cast.simple.meet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.simple.Blaming;
import org.tailcast.vm.internal.cast.simple.SimpleCasts;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The run time of Ye and Oliveira's λe, in which a closure carries one type. */
public final class MeetCasts extends SimpleCasts {
  private final Map<List<Object>, Threesome> table = new HashMap<>();
  private final Map<List<Cast>, Cast> compositions = new HashMap<>();
  private final Map<List<Threesome>, Stages> stages = new HashMap<>();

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

  Cast compose(Cast first, Cast pending) {
    List<Cast> key = List.of(first, pending);
    Cast composed = compositions.get(key);
    if (composed == null) {
      if (compositions.size() > TABLE_LIMIT) {
        compositions.clear();
        stages.clear();
      }
      List<Threesome> steps = new ArrayList<>();
      append(first, steps);
      append(pending, steps);
      composed = steps.size() == 1 ? steps.get(0) : intern(Stages.shorten(steps));
      compositions.put(key, composed);
    }
    return composed;
  }

  private Stages intern(List<Threesome> steps) {
    Stages fresh = new Stages(this, steps);
    Stages earlier = stages.putIfAbsent(steps, fresh);
    return earlier == null ? fresh : earlier;
  }

  private void append(Cast cast, List<Threesome> steps) {
    for (Threesome step : cast instanceof Stages list ? list.steps : List.of((Threesome) cast)) {
      Threesome last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
      if (last == null) {
        steps.add(step);
      } else if (last.isIdentity()) {
        steps.set(steps.size() - 1, step);
      } else if (last.middle == step.middle && last.middle.partCount() == 0) {
        // Of two casts through one base type, only the first can fail.
        steps.set(steps.size() - 1, threesome(last.source, last.middle, step.target, last.label));
      } else if (!step.isIdentity()) {
        steps.add(step);
      }
    }
  }
}
