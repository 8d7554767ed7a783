package org.tailcast.vm.internal.cast.simple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Unit;
import org.tailcast.vm.internal.value.Vectors;

/** Values enter and leave Dyn by the semantics' own casts. A list is a vector. */
final class SimpleBoundary implements Boundary {
  private final SimpleCasts system;
  private final Types types;
  private final Type dyn;

  SimpleBoundary(SimpleCasts system) {
    this.system = system;
    types = system.types();
    dyn = types.of(Constructor.DYN);
  }

  @Override
  public @Nullable Object inject(Object plain, BlameLabel label) {
    if (plain instanceof Long || plain instanceof Double) {
      return plain;
    }
    if (plain instanceof Boolean truth) {
      return toDyn(truth ? 1L : 0L, ground(Constructor.BOOL, 0), label);
    }
    if (plain instanceof CodePoint character) {
      return toDyn((long) character.code(), ground(Constructor.CHAR, 0), label);
    }
    if (plain instanceof Compound compound) {
      Object[] parts = compound.parts().toArray(new Object[0]);
      if (compound.isList()) {
        return toDyn(parts, ground(Constructor.GUARDED_VECTOR, 1), label);
      }
      Type tuple = ground(Constructor.TUPLE, parts.length);
      return toDyn(system.layoutOf(tuple.parts()).pack(parts), tuple, label);
    }
    return plain == Unit.VALUE ? toDyn(0L, ground(Constructor.UNIT, 0), label) : null;
  }

  @Override
  public Object injectFunction(Object function, int arity, BlameLabel label) {
    return toDyn(function, ground(Constructor.FUNCTION, arity + 1), label);
  }

  @Override
  public Object inspect(Object dynamic, BlameLabel label) {
    Type kept = system.keptType(dynamic);
    Type ground = ground(kept.constructor(), kept.partCount());
    Object value = fromDyn(dynamic, ground, label);
    return switch (kept.constructor()) {
      case INT, FLOAT -> value;
      case BOOL -> Representation.unboxInt(value) != 0;
      case CHAR -> character(Representation.unboxInt(value));
      case UNIT -> Unit.VALUE;
      case TUPLE ->
          new Compound(false, List.of(Block.of(value, system.layoutOf(ground.parts())).unpack(0)));
      case GUARDED_VECTOR -> elements(value);
      case MONOTONIC_VECTOR ->
          elements(new MonotonicAccess(system, dyn, system.blaming().adopt(label)).apply(value));
      case FUNCTION -> Opaque.FUNCTION;
      case DYN, GUARDED_BOX, MONOTONIC_BOX -> Opaque.OTHER;
    };
  }

  private static Object character(long code) {
    return (0 <= code && code <= Character.MAX_CODE_POINT)
        ? new CodePoint((int) code)
        : Opaque.OTHER;
  }

  private static Compound elements(Object vector) {
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Vectors.length(vector); i++) {
      elements.add(Vectors.get(vector, i));
    }
    return new Compound(true, elements);
  }

  @Override
  public Object callee(Object dynamic, int arity, BlameLabel label) {
    return fromDyn(dynamic, ground(Constructor.FUNCTION, arity + 1), label);
  }

  @Override
  public boolean isCurried() {
    return false;
  }

  private Type ground(Constructor head, int parts) {
    return types.of(head, Collections.nCopies(parts, dyn));
  }

  private Object toDyn(Object value, Type type, BlameLabel label) {
    return system.make(type, dyn, system.blaming().adopt(label)).apply(value);
  }

  private Object fromDyn(Object dynamic, Type type, BlameLabel label) {
    return system.make(dyn, type, system.blaming().adopt(label)).apply(dynamic);
  }
}
