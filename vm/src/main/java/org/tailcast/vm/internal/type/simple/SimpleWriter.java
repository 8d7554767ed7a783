package org.tailcast.vm.internal.type.simple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a type as an S-expression, with a {@code Rec} wherever a cycle closes. */
public final class SimpleWriter {
  /** Shared parts can make the text exponentially longer than the program. */
  private static final int MAXIMUM_NODES = 200;

  private static final String VARIABLES = "XYZ";
  private static final String ELLIPSIS = "...";

  /** The types being printed, each with its variable once a part has needed one. */
  private final Map<Type, String> enclosing = new HashMap<>();

  private int nodes;
  private int variables;

  private SimpleWriter() {}

  static String print(Type type) {
    return new SimpleWriter().text(type);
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
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < type.partCount(); i++) {
      if (nodes > MAXIMUM_NODES) {
        parts.add(ELLIPSIS);
        break;
      }
      parts.add(text(type.part(i)));
    }
    return node(type.entryName(), parts);
  }

  /** One constructor, with parts that are already written. */
  public static String node(String constructor, List<String> parts) {
    if (parts.isEmpty()) {
      return constructor;
    }
    List<String> words = new ArrayList<>(parts);
    int last = parts.size() - 1;
    if (!constructor.equals(Constructor.FUNCTION.spelling())) {
      words.add(0, constructor);
    } else if (!parts.get(last).equals(ELLIPSIS)) {
      words.add(last, constructor);
    }
    return "(" + String.join(" ", words) + ")";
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
