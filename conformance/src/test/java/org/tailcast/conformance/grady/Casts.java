package org.tailcast.conformance.grady;

/** Casts between closed types, one at a time and through ground types. It also keeps the fuel. */
final class Casts {
  private int fuel = 200_000;

  void spendFuel() {
    if (--fuel < 0) {
      throw new Stop(Outcome.Kind.OUT_OF_FUEL, "");
    }
  }

  /** As any other cast, but for a box and an unbox that are both Simple. */
  Value explicit(Value value, Type from, Type to, String label) {
    if (to.isSimple()) {
      Type whole = ((Value.Boxed) value).whole();
      if (whole != null && !whole.equals(to)) {
        throw new Stop(Outcome.Kind.BLAME, label);
      }
    }
    Value result = cast(value, from, to, label);
    return from.isSimple() && result instanceof Value.Boxed boxed
        ? new Value.Boxed(boxed.tag(), boxed.content(), from)
        : result;
  }

  Value cast(Value value, Type from, Type to, String label) {
    spendFuel();
    if (from instanceof Type.Base && from.equals(to)) {
      return value;
    }
    if (to.equals(Type.DYNAMIC)) {
      return new Value.Boxed(from.ground(), cast(value, from, from.ground(), label), null);
    }
    if (from.equals(Type.DYNAMIC)) {
      Value.Boxed boxed = (Value.Boxed) value;
      if (!boxed.tag().equals(to.ground())) {
        throw new Stop(Outcome.Kind.BLAME, label);
      }
      return cast(boxed.content(), boxed.tag(), to, label);
    }
    return castParts(value, from, to, label);
  }

  private Value castParts(Value value, Type from, Type to, String label) {
    if (from instanceof Type.Arrow source && to instanceof Type.Arrow target) {
      return new Value.Closure(
          argument -> {
            Thunk delayed =
                new Thunk(() -> cast(argument.force(), target.from(), source.from(), label));
            Value result = ((Value.Closure) value).body().apply(delayed);
            return cast(result, source.to(), target.to(), label);
          });
    }
    if (from instanceof Type.Forall source && to instanceof Type.Forall target) {
      return new Value.Abstraction(
          argument -> {
            Value result = ((Value.Abstraction) value).body().apply(argument);
            return cast(result, source.at(argument), target.at(argument), label);
          });
    }
    if (from instanceof Type.Product source && to instanceof Type.Product target) {
      Value.Pair pair = (Value.Pair) value;
      return new Value.Pair(
          cast(pair.first(), source.first(), target.first(), label),
          cast(pair.second(), source.second(), target.second(), label));
    }
    Type source = ((Type.ListOf) from).element();
    Type target = ((Type.ListOf) to).element();
    Value.Items items = (Value.Items) value;
    return new Value.Items(
        items.elements().stream().map(element -> cast(element, source, target, label)).toList());
  }
}
