package org.tailcast.vm.internal.type.set;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.value.Pair;

/** Decides from the syntax alone whether a value is in a type. It calls nothing of the engine. */
public final class Model {
  /** The result of a call that goes wrong. It is in no type. */
  static final Object WRONG = "a wrong call";

  /** One thing that a function may do. */
  record Call(Object argument, Object result) {}

  /** A function, as semantic subtyping sees it: any finite set of calls. */
  record Graph(List<Call> calls) {}

  /** A ref or an array, with the contents that casts have given it. */
  record Cell(String kind, List<String> views) {}

  /** A value that the variables of these names hold. Any other is outside all variables. */
  record Marked(Object value, List<String> names) {}

  private final boolean erasing;
  private final Map<String, Syntax> bodies;

  private Model(boolean erasing, Map<String, Syntax> bodies) {
    this.erasing = erasing;
    this.bodies = bodies;
  }

  public static boolean inLower(Object value, Syntax type) {
    return new Model(false, Map.of()).holds(value, type, false);
  }

  public static boolean inUpper(Object value, Syntax type) {
    return new Model(false, Map.of()).holds(value, type, true);
  }

  public static boolean inErased(Object value, Syntax type) {
    return new Model(true, Map.of()).holds(value, type, true);
  }

  private boolean holds(Object value, Syntax type, boolean unknownIsAny) {
    if (type instanceof Syntax.Basic basic) {
      return basic.holds().test(unmarked(value));
    }
    if (type instanceof Syntax.Parameter parameter) {
      return value instanceof Marked marked && marked.names().contains(parameter.name());
    }
    if (type instanceof Syntax.Fields fields) {
      return unmarked(value) instanceof Example.Fields record
          && has(record.fields(), fields, unknownIsAny);
    }
    if (type instanceof Syntax.Not not) {
      return !holds(value, not.operand(), !unknownIsAny);
    }
    if (type instanceof Syntax.Rec rec) {
      Map<String, Syntax> inner = new HashMap<>(bodies);
      inner.put(rec.name(), rec.body());
      return new Model(erasing, inner).holds(value, rec.body(), unknownIsAny);
    }
    if (type instanceof Syntax.Variable variable) {
      return holds(value, bodies.get(variable.name()), unknownIsAny);
    }
    return type instanceof Syntax.Binary binary ? both(value, binary, unknownIsAny) : unknownIsAny;
  }

  private boolean both(Object value, Syntax.Binary type, boolean unknownIsAny) {
    Syntax left = type.left();
    Syntax right = type.right();
    return switch (type.operator()) {
      case "|" -> holds(value, left, unknownIsAny) || holds(value, right, unknownIsAny);
      case "&" -> holds(value, left, unknownIsAny) && holds(value, right, unknownIsAny);
      case "\\" -> holds(value, left, unknownIsAny) && !holds(value, right, !unknownIsAny);
      case "*" ->
          unmarked(value) instanceof Pair pair
              && holds(pair.first, left, unknownIsAny)
              && holds(pair.second, right, unknownIsAny);
      default ->
          unmarked(value) instanceof Graph graph
              && graph.calls().stream().allMatch(call -> obeys(call, type, unknownIsAny));
    };
  }

  private static Object unmarked(Object value) {
    return value instanceof Marked marked ? marked.value() : value;
  }

  private boolean has(Map<String, Object> record, Syntax.Fields type, boolean unknownIsAny) {
    Map<String, Object> rest = new HashMap<>(record);
    for (Syntax.Field field : type.fields()) {
      Object value = rest.remove(field.label());
      if (value == null ? !field.isOptional() : !holds(value, field.type(), unknownIsAny)) {
        return false;
      }
    }
    return type.isOpen() || rest.isEmpty();
  }

  private boolean obeys(Call call, Syntax.Binary arrow, boolean unknownIsAny) {
    return !holds(call.argument(), arrow.left(), erasing || !unknownIsAny)
        || (call.result() != WRONG && holds(call.result(), arrow.right(), unknownIsAny));
  }

  /** Whether a value is made of constants, pairs and records alone. */
  public static boolean isData(Object value) {
    if (value instanceof Example.Fields record) {
      return record.fields().values().stream().allMatch(Model::isData);
    }
    return value instanceof Pair pair
        ? isData(pair.first) && isData(pair.second)
        : !(value instanceof Graph || value instanceof Cell || value instanceof Example);
  }

  static String show(Object value) {
    return value instanceof Pair pair
        ? "(" + show(pair.first) + ", " + show(pair.second) + ")"
        : value.toString();
  }
}
