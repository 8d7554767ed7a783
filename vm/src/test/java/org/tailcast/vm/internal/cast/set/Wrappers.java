package org.tailcast.vm.internal.cast.set;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** The reference: each cast is its own wrapper. Its types always have the kind of the value. */
final class Wrappers implements World {
  private record Tuple(Object first, Object second) {}

  private record Closure(@Nullable Outline annotation, UnaryOperator<Object> body) {}

  private record Wrapper(Object inner, Outline type, BlameLabel label, boolean isStrict) {}

  @Override
  public Object pair(Object first, Object second) {
    return new Tuple(first, second);
  }

  @Override
  public Object record(Object x, Object y) {
    return new Tuple(x, y);
  }

  @Override
  public Object ref(Object content) {
    return new Object[] {content};
  }

  @Override
  public Object closure(@Nullable Outline annotation, UnaryOperator<Object> body) {
    return new Closure(annotation, body);
  }

  @Override
  public Object cast(Object value, List<Step> steps) {
    Object result = value;
    for (Step step : steps) {
      BlameLabel label = World.label(step.name()).withFault(Blame.Fault.VALUE);
      result = cast(result, step.source(), step.target(), label);
    }
    return result;
  }

  private static Object cast(Object value, Outline held, Outline type, BlameLabel label) {
    if (!fits(value, type)) {
      throw new Blame(label, type.toString(), "another value");
    }
    if (value instanceof Tuple tuple) {
      return new Tuple(
          cast(tuple.first(), held.part(0), type.part(0), label),
          cast(tuple.second(), held.part(1), type.part(1), label));
    }
    Object inner = value;
    if (value instanceof Closure closure && closure.annotation() != null) {
      inner = new Wrapper(value, closure.annotation(), label, false);
    } else if (value instanceof Closure || value instanceof Object[]) {
      inner = new Wrapper(value, held, label, true);
    }
    return inner instanceof Wrapper ? new Wrapper(inner, type, label, false) : value;
  }

  private static boolean fits(Object value, Outline type) {
    if (value instanceof Tuple tuple) {
      return fits(tuple.first(), type.part(0)) && fits(tuple.second(), type.part(1));
    }
    return !type.form().equals(value instanceof Long ? "Atom" : "Int");
  }

  @Override
  public Object part(Object value, int index) {
    return index == 0 ? ((Tuple) value).first() : ((Tuple) value).second();
  }

  @Override
  public Object read(Object ref) {
    return ref instanceof Wrapper wrapper
        ? outward(read(wrapper.inner()), wrapper, 0)
        : ((Object[]) ref)[0];
  }

  @Override
  public void write(Object ref, Object value) {
    if (ref instanceof Wrapper wrapper) {
      write(wrapper.inner(), inward(value, wrapper));
    } else {
      ((Object[]) ref)[0] = value;
    }
  }

  @Override
  public Object call(Object function, Object argument) {
    return function instanceof Wrapper wrapper
        ? outward(call(wrapper.inner(), inward(argument, wrapper)), wrapper, 1)
        : ((Closure) function).body().apply(argument);
  }

  private static Object outward(Object value, Wrapper wrapper, int index) {
    Outline type = wrapper.type().part(index);
    return cast(value, type, type, wrapper.label());
  }

  private static Object inward(Object value, Wrapper wrapper) {
    if (wrapper.isStrict() && wrapper.type().parts().isEmpty()) {
      throw new Blame(wrapper.label().opposite(), "no use", "one");
    }
    Outline type = wrapper.type().part(0);
    return cast(value, type, type, wrapper.label().opposite());
  }
}
