package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.List;

/** The rules of eager-d and eager-ud. A value has one coercion, and meets its casts one by one. */
final class EagerCasts extends Casts {
  private final Coercions coercions;

  EagerCasts(Fuel fuel, Entry entry, boolean grounds) {
    super(fuel, entry);
    coercions = new Coercions(fuel, grounds);
  }

  /** A monotonic access at the cell's own type has no cast, just as the checker inserts none. */
  @Override
  Value cast(Value value, Type source, Type target, Label label) {
    return Types.equal(source, target)
        ? value
        : apply(coercions.make(source, target, label), value);
  }

  private Value apply(Coercion coercion, Value value) {
    fuel.spend(1);
    Value plain = value;
    Coercion total = coercion;
    if (value instanceof Value.Coerced coerced) {
      plain = coerced.value();
      total = coercions.compose(coerced.coercion(), coercion);
    }
    if (total.middle() instanceof Coercion.Fields fields) {
      List<Value> results = applyEach(fields.parts(), ((Value.Tuple) plain).fields());
      plain = new Value.Tuple(results.subList(0, fields.kept()));
    } else if (total.middle() instanceof Coercion.Refinements refinements) {
      for (Coercion.Check step : refinements.steps()) {
        refine((Value.Cell) plain, step.type(), step.label());
      }
    }
    if (total.failure() != null) {
      throw Stop.blame(total.failure());
    }
    Coercion.Middle waiting = total.middle() instanceof Coercion.Arrow ? total.middle() : null;
    Coercion rest = new Coercion(null, waiting, total.injection(), null);
    return rest.isId() ? plain : new Value.Coerced(plain, rest);
  }

  private List<Value> applyEach(List<Coercions.Part> parts, List<Value> values) {
    List<Value> results = new ArrayList<>();
    for (int index = 0; index < values.size(); index++) {
      results.add(apply(parts.get(index).coercion(), values.get(index)));
    }
    return results;
  }

  @Override
  Value call(Value function, List<Value> arguments) {
    if (function instanceof Value.Coerced coerced) {
      Coercion.Arrow arrow = arrow(coerced);
      return apply(arrow.output(), call(coerced.value(), applyEach(arrow.parts(), arguments)));
    }
    return entry.enter((Value.Closure) function, arguments);
  }

  @Override
  Value.Cell storage(Value container) {
    return (Value.Cell) (container instanceof Value.Coerced coerced ? coerced.value() : container);
  }

  @Override
  Value readGuarded(Value container, long index) {
    Value element = storage(container).get(index);
    return container instanceof Value.Coerced coerced
        ? apply(arrow(coerced).output(), element)
        : element;
  }

  @Override
  void writeGuarded(Value container, long index, Value value) {
    Value checked =
        container instanceof Value.Coerced coerced
            ? apply(arrow(coerced).parts().get(0).coercion(), value)
            : value;
    storage(container).set(index, checked);
  }

  private static Coercion.Arrow arrow(Value.Coerced coerced) {
    return (Coercion.Arrow) coerced.coercion().middle();
  }
}
