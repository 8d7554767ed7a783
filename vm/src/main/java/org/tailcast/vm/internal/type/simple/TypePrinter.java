package org.tailcast.vm.internal.type.simple;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes a type as an S-expression, with a {@code Rec} wherever a cycle closes. */
final class TypePrinter {
  /** Shared parts can make the text exponentially longer than the program. */
  private static final int MAXIMUM_NODES = 200;

  private static final String VARIABLES = "XYZ";

  /** The types being printed, each with its variable once a part has needed one. */
  private final Map<Type, String> enclosing = new HashMap<>();

  private int nodes;
  private int variables;

  private TypePrinter() {}

  static String print(Type type) {
    return new TypePrinter().text(type);
  }

  private String text(Type type) {
    nodes++;
    if (type.partCount() == 0) {
      return type.constructor().spelling();
    }
    if (enclosing.containsKey(type)) {
      return variableOf(type);
    }
    enclosing.put(type, "");
    String body = compound(type);
    String variable = Objects.requireNonNull(enclosing.remove(type));
    return variable.isEmpty() ? body : "(Rec " + variable + " " + body + ")";
  }

  private String compound(Type type) {
    StringJoiner text = new StringJoiner(" ", "(", ")");
    boolean function = type.is(Constructor.FUNCTION);
    if (!function) {
      text.add(type.constructor().spelling());
    }
    for (int i = 0; i < type.partCount(); i++) {
      if (nodes > MAXIMUM_NODES) {
        return text.add("...").toString();
      }
      if (function && i == type.partCount() - 1) {
        text.add("->");
      }
      text.add(text(type.part(i)));
    }
    return text.toString();
  }

  private String variableOf(Type type) {
    String variable = Objects.requireNonNull(enclosing.get(type));
    if (variable.isEmpty()) {
      variable =
          variables < VARIABLES.length()
              ? VARIABLES.substring(variables, variables + 1)
              : "X" + variables;
      variables++;
      enclosing.put(type, variable);
    }
    return variable;
  }
}
