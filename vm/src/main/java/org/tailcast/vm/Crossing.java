package org.tailcast.vm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.link.NativeFunction;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Parts;
import org.tailcast.vm.internal.value.Shape;
import org.tailcast.vm.internal.value.Text;

/** Copies values between Java and the dynamic type of a program, under one blame label. */
final class Crossing {
  /** Also what ends the copying of a vector or a list that holds itself. */
  private static final int MOST_NESTING = 10_000;

  private static final Object UNIT = org.tailcast.vm.internal.value.Unit.VALUE;

  final Instance instance;
  private final Machine machine;
  private final Boundary boundary;
  private final BlameLabel label;

  Crossing(Instance instance, Machine machine, BlameLabel label) {
    this.instance = instance;
    this.machine = machine;
    this.label = label;
    boundary = machine.boundary();
  }

  Object[] arguments(Object[] values) {
    boolean takesUnit = values.length == 0 && boundary.isCurried();
    return takesUnit ? new Object[] {UNIT} : Arrays.stream(values).map(this::toProgram).toArray();
  }

  Object toProgram(@Nullable Object value) {
    return toProgram(value, 0);
  }

  private Object toProgram(@Nullable Object value, int nesting) {
    if (value instanceof Handle handle) {
      if (handle.owner != instance) {
        throw new IllegalArgumentException("the handle belongs to another instance");
      }
      return handle.value;
    }
    if (value instanceof LiveArray array && array.crossing.instance == instance) {
      return array.array;
    }
    if (value instanceof HostFunction function) {
      int arity = boundary.isCurried() ? Math.max(1, function.arity()) : function.arity();
      NativeFunction code = new NativeFunction(arity, arguments -> callHost(function, arguments));
      return boundary.injectFunction(code, arity, label);
    }
    Object plain = plain(value, nesting);
    Object dynamic = plain == null ? null : boundary.inject(plain, label);
    if (dynamic == null) {
      throw new IllegalArgumentException(
          "the program's language has no value for "
              + (value == null ? "null" : "this " + value.getClass().getName()));
    }
    return dynamic;
  }

  private @Nullable Object plain(@Nullable Object value, int nesting) {
    if (value instanceof Long || value instanceof Double || value instanceof Boolean) {
      return value;
    } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof Float number) {
      return number.doubleValue();
    } else if (value instanceof BigInteger number) {
      return Numbers.integer(number);
    } else if (value instanceof Character character) {
      return Character.isSurrogate(character) ? null : new CodePoint(character);
    } else if (value instanceof String text) {
      return new Text(text);
    } else if (value instanceof Atom atom) {
      return Atoms.named(atom.name());
    } else if (value instanceof Tuple tuple) {
      return new Boundary.Compound(false, toProgram(tuple.fields(), nesting));
    } else if (value instanceof List<?> list) {
      return new Boundary.Compound(true, toProgram(list, nesting));
    } else if (value instanceof Map<?, ?> map) {
      return fields(map, nesting);
    }
    List<?> elements = elementsOfArray(value);
    if (elements != null) {
      return ArrayCell.of(toProgram(elements, nesting).toArray());
    }
    return value == Unit.VALUE ? UNIT : null;
  }

  private Boundary.Fields fields(Map<?, ?> map, int nesting) {
    Map<String, @Nullable Object> sorted = new TreeMap<>();
    for (Map.Entry<?, ?> field : map.entrySet()) {
      if (!(field.getKey() instanceof String label)) {
        throw new IllegalArgumentException("a map is a record, so each key must be a String");
      }
      sorted.put(label, field.getValue());
    }
    return new Boundary.Fields(
        Shape.of(List.copyOf(sorted.keySet())),
        toProgram(new ArrayList<>(sorted.values()), nesting));
  }

  private static @Nullable List<?> elementsOfArray(@Nullable Object value) {
    if (value instanceof int[] integers) {
      return Arrays.stream(integers).boxed().toList();
    }
    return (value instanceof long[] || value instanceof double[] || value instanceof Object[])
        ? Parts.of(value)
        : null;
  }

  private List<Object> toProgram(List<?> values, int nesting) {
    if (nesting == MOST_NESTING) {
      throw new IllegalArgumentException("a value is nested more than " + MOST_NESTING + " deep");
    }
    List<Object> parts = new ArrayList<>();
    for (Object value : values) {
      parts.add(toProgram(value, nesting + 1));
    }
    return parts;
  }

  Object toHost(Object dynamic) {
    return toHost(dynamic, 0);
  }

  private Object toHost(Object dynamic, int nesting) {
    Object plain = boundary.inspect(dynamic, label);
    if (plain instanceof Boundary.Compound compound) {
      List<Object> parts = toHost(compound.parts(), nesting);
      return compound.isList() ? parts : new Tuple(parts);
    } else if (plain instanceof Boundary.Fields fields) {
      List<Object> parts = toHost(fields.parts(), nesting);
      Map<String, Object> map = new LinkedHashMap<>();
      for (int place = 0; place < parts.size(); place++) {
        map.put(fields.shape().labels().get(place), parts.get(place));
      }
      return Collections.unmodifiableMap(map);
    } else if (plain == Boundary.Opaque.ARRAY) {
      return new LiveArray(this, dynamic);
    } else if (plain instanceof Boundary.Opaque opaque) {
      return new Handle(instance, dynamic, label, opaque);
    }
    return switch (Kind.of(plain)) {
      case CHARACTER -> character((CodePoint) plain);
      case STRING -> plain.toString();
      case ATOM -> new Atom((String) plain);
      case UNIT -> Unit.VALUE;
      default -> plain;
    };
  }

  private static Object character(CodePoint character) {
    return Character.isBmpCodePoint(character.code())
        ? (Object) (char) character.code()
        : character.toString();
  }

  private List<Object> toHost(List<Object> dynamics, int nesting) {
    if (nesting == MOST_NESTING) {
      throw new RunError("a value for the host is nested more than " + MOST_NESTING + " deep");
    }
    // A few steps can make a value that is huge once its shared parts are copied.
    machine.meter().step();
    List<Object> parts = new ArrayList<>();
    for (Object dynamic : dynamics) {
      parts.add(toHost(dynamic, nesting + 1));
    }
    return Collections.unmodifiableList(parts);
  }

  private Object callHost(HostFunction function, Object[] arguments) {
    List<Object> values = Arrays.stream(arguments, 0, function.arity()).map(this::toHost).toList();
    try {
      Object result = function.body().apply(values);
      return toProgram(result == null ? Unit.VALUE : result);
    } catch (Exception thrown) {
      throw instance.failureFor(thrown, this);
    }
  }
}
