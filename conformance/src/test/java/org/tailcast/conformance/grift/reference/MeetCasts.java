package org.tailcast.conformance.grift.reference;

import java.util.ArrayList;
import java.util.List;

/** The rules of tdos-eager: a value is checked by what it is, and remembers the meet so far. */
final class MeetCasts extends Casts {
  private static final Label NONE = Label.of("");

  MeetCasts(Fuel fuel, Entry entry) {
    super(fuel, entry);
  }

  @Override
  Value cast(Value value, Type source, Type target, Label label) {
    return cast(value, target);
  }

  private Value cast(Value value, Type target) {
    fuel.spend(1);
    if (target.isDyn()) {
      return value;
    }
    if (value instanceof Value.Tuple tuple) {
      if (target.unfold() instanceof Type.Tuple to && tuple.fields().size() >= to.fields().size()) {
        return new Value.Tuple(castEach(tuple.fields(), to.fields()));
      }
      throw Stop.blame(NONE);
    }
    if (value instanceof Value.Cell cell && cell.family().isMonotonic()) {
      if (target.unfold() instanceof Type.Container to && to.family() == cell.family()) {
        return refine(cell, to.content(), NONE);
      }
      throw Stop.blame(NONE);
    }
    Type meet = Types.join(typeOf(value), target).orElseThrow(() -> Stop.blame(NONE)).unfold();
    return meet instanceof Type.Base ? value : new Value.Met(plain(value), meet);
  }

  private List<Value> castEach(List<Value> values, List<Type> targets) {
    List<Value> results = new ArrayList<>();
    for (int index = 0; index < targets.size(); index++) {
      results.add(cast(values.get(index), targets.get(index)));
    }
    return results;
  }

  @Override
  Value call(Value function, List<Value> arguments) {
    Type.Function type = (Type.Function) typeOf(function);
    List<Value> checked = castEach(arguments, type.parameters());
    return cast(entry.enter((Value.Closure) plain(function), checked), type.result());
  }

  @Override
  Value.Cell storage(Value container) {
    return (Value.Cell) plain(container);
  }

  @Override
  Value readGuarded(Value container, long index) {
    return cast(storage(container).get(index), content(container));
  }

  @Override
  void writeGuarded(Value container, long index, Value value) {
    storage(container).set(index, cast(value, content(container)));
  }

  private static Type content(Value container) {
    return ((Type.Container) typeOf(container)).content();
  }

  private static Value plain(Value value) {
    return value instanceof Value.Met met ? met.value() : value;
  }

  /** The type of anything but a tuple. */
  private static Type typeOf(Value value) {
    if (value instanceof Value.Met met) {
      return met.type();
    }
    if (value instanceof Value.Closure closure) {
      return closure.lambda().type();
    }
    if (value instanceof Value.Cell cell) {
      return new Type.Container(cell.family(), cell.type());
    }
    if (value instanceof Value.Int) {
      return Type.INT;
    }
    if (value instanceof Value.Real) {
      return Type.FLOAT;
    }
    if (value instanceof Value.Bool) {
      return Type.BOOL;
    }
    return value instanceof Value.Char ? Type.CHAR : Type.UNIT;
  }
}
