package org.tailcast.debugger.internal.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.cast.simple.Injected;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Parts;

/**
 * A value of the program, with its static type if that is known.
 *
 * @param object null if the variable is not set
 */
public record Value(@Nullable Object object, @Nullable TypeGraph type) {
  public static Value of(@Nullable Object object) {
    return new Value(object, null);
  }

  boolean is(Constructor constructor) {
    return type instanceof Type known && known.is(constructor);
  }

  /** Without tags, casts and thunks that have their value. */
  Value bare() {
    Value value = this;
    for (Value inner = opened(); inner != null; inner = value.opened()) {
      value = inner;
    }
    return value;
  }

  /** What is under the outermost of those. */
  @Nullable Value opened() {
    if (object == null) {
      return null;
    }
    if (object instanceof Thunk thunk) {
      return thunk.under() == null ? null : new Value(thunk.under(), type);
    }
    if (object instanceof Tagged tagged) {
      TypeGraph kept = tagged.type();
      return new Value(
          tagged.value(),
          (tagged.kind() == Kind.VECTOR && kept instanceof Type element)
              ? vectorOf(element)
              : kept);
    }
    if (is(Constructor.DYN) && Injected.typeOf(object) != null) {
      return new Value(object, Injected.typeOf(object));
    }
    Object under = Parts.under(object);
    if (under == null) {
      return null;
    }
    // What is under a cast has the type that was cast from, which is not kept.
    return new Value(
        under, is(Constructor.GUARDED_BOX) ? Type.draft(Constructor.GUARDED_BOX, List.of()) : null);
  }

  private Type vectorOf(Type element) {
    return Type.draft(
        is(Constructor.MONOTONIC_BOX) ? Constructor.GUARDED_BOX : Constructor.GUARDED_VECTOR,
        List.of(element));
  }

  @Nullable TypeGraph part(int index) {
    return (type instanceof Type known && index < known.parts().size())
        ? known.parts().get(index)
        : null;
  }

  @Nullable String cast(Printer printer) {
    StringJoiner casts = new StringJoiner(" ; ");
    Deque<String> outermostLast = new ArrayDeque<>();
    for (Value value = this; value != null; value = value.opened()) {
      String own = value.ownCast(printer);
      if (own != null) {
        outermostLast.push(own);
      }
    }
    outermostLast.forEach(casts::add);
    return outermostLast.isEmpty() ? null : Printer.shortened(casts.toString());
  }

  private @Nullable String ownCast(Printer printer) {
    if (object instanceof CastCarrier carrier) {
      return Objects.toString(carrier.cast(), null);
    }
    if (object instanceof Tagged tagged) {
      return tagged.kind() == Kind.VECTOR
          ? "holds " + tagged.tag()
          : (tagged.type() instanceof TypeValue kept ? printer.type(kept) : tagged.tag()) + "!";
    }
    if (object == null || !is(Constructor.DYN)) {
      return null;
    }
    Object tag =
        object instanceof Long
            ? "Int"
            : object instanceof Double ? "Float" : Injected.typeOf(object);
    return tag == null ? null : tag + "!";
  }
}
