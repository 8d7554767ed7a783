package org.tailcast.vm.internal.cast.reified;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Writes a type in the notation of a dialect. */
public final class TypeWriter {
  /** Shared parts can make the text exponentially longer than the program. */
  private static final int BRIEF_LENGTH = 300;

  private final StringBuilder text = new StringBuilder();
  private final List<String> binders = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Dialect dialect;
  private final int limit;

  private TypeWriter(Dialect dialect, int limit) {
    this.dialect = dialect;
    this.limit = limit;
  }

  public static String brief(TypeValue type, Dialect dialect) {
    return write(type, dialect, BRIEF_LENGTH);
  }

  /** Text past the limit is left out, and the result then ends in dots. */
  public static String write(TypeValue type, Dialect dialect, int limit) {
    TypeWriter writer = new TypeWriter(dialect, limit);
    writer.takeNames(type, new HashSet<>());
    writer.append(type);
    return writer.text.length() > limit
        ? writer.text.substring(0, limit) + "..."
        : writer.text.toString();
  }

  private void takeNames(TypeValue type, Set<TypeValue> seen) {
    if (!type.plain && seen.add(type)) {
      taken.add(type.datum.toString());
      for (TypeValue part : type.parts) {
        takeNames(part, seen);
      }
    }
  }

  private void append(TypeValue type) {
    if (text.length() > limit) {
      return;
    }
    switch (type.head) {
      case DYNAMIC, BOX -> text.append(dialect.dynamic);
      case LABELS -> {
        StringJoiner labels = new StringJoiner(", ", "{", "}");
        type.labels().forEach(label -> labels.add("'" + label));
        text.append(labels);
      }
      case FUNCTION -> {
        boolean nested = type.parts[0].head == Head.FUNCTION || type.parts[0].head == Head.FORALL;
        enclose(nested ? "(" : "", type.parts[0], nested ? ") -> " : " -> ");
        append(type.parts[1]);
      }
      case PAIR -> {
        enclose(dialect.pairTypeBrackets.substring(0, 1), type.parts[0], ", ");
        enclose("", type.parts[1], dialect.pairTypeBrackets.substring(1));
      }
      case LIST -> enclose("[", type.parts[0], "]");
      case FORALL -> appendForall(type);
      case VARIABLE -> {
        int place = binders.size() - 1 - (Integer) type.datum;
        text.append(place < 0 ? type.entryName() : binders.get(place));
      }
      case COMPUTED, FAMILY -> text.append(type.datum.equals("") ? "_" : type.datum);
      default -> text.append(type.head.spelling);
    }
  }

  private void appendForall(TypeValue type) {
    String name = "X";
    for (int i = binders.size(); !taken.add(name); i++) {
      name = "X" + i;
    }
    enclose("forall (" + name + " <: ", type.parts[0], ").");
    binders.add(name);
    enclose("(", type.parts[1], ")");
    taken.remove(binders.remove(binders.size() - 1));
  }

  private void enclose(String before, TypeValue type, String after) {
    text.append(before);
    append(type);
    text.append(after);
  }
}
