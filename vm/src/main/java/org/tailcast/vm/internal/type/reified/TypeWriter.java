package org.tailcast.vm.internal.type.reified;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a type in the notation of a dialect. */
public final class TypeWriter {
  /** Shared parts can make the text exponentially longer than the program. */
  private static final int BRIEF_LENGTH = 300;

  /** What stands around and between the parts of a function, a pair or a list. */
  private record Punctuation(String opening, String separator, String closing) {
    static Punctuation of(Head head, Dialect dialect) {
      String brackets = head == Head.PAIR ? dialect.pairTypeBrackets : "[]";
      return head == Head.FUNCTION
          ? new Punctuation("", " -> ", "")
          : new Punctuation(brackets.substring(0, 1), ", ", brackets.substring(1));
    }
  }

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

  /**
   * One entry of a type pool, with parts that are already written, as text that may stand anywhere
   * and that {@link TypeReader} reads. Null if the entry binds or is a variable, or is no type.
   */
  public static @Nullable String node(String constructor, List<String> parts, Dialect dialect) {
    if (constructor.startsWith(Head.LABELS.spelling)) {
      return labels(TypeLoader.labelsIn(constructor));
    }
    Head head = Head.spelled(constructor);
    if (head == null || head == Head.FORALL) {
      return null;
    }
    if (head.partCount == 0) {
      return head == Head.DYNAMIC ? dialect.dynamic : head.spelling;
    }
    Punctuation marks = Punctuation.of(head, dialect);
    String text = marks.opening() + String.join(marks.separator(), parts) + marks.closing();
    return head == Head.FUNCTION ? "(" + text + ")" : text;
  }

  private static String labels(Collection<?> labels) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    labels.forEach(label -> text.add(Head.LABELS.spelling + label));
    return text.toString();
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
      case LABELS -> text.append(labels(type.labels()));
      case FUNCTION, PAIR, LIST -> appendParts(type);
      case FORALL -> appendForall(type);
      case VARIABLE -> {
        int place = binders.size() - 1 - (Integer) type.datum;
        text.append(place < 0 ? type.entryName() : binders.get(place));
      }
      case COMPUTED, FAMILY -> text.append(type.datum.equals("") ? "_" : type.datum);
      default -> text.append(type.head.spelling);
    }
  }

  private void appendParts(TypeValue type) {
    Punctuation marks = Punctuation.of(type.head, dialect);
    TypeValue first = type.parts[0];
    boolean nested =
        type.head == Head.FUNCTION && (first.head == Head.FUNCTION || first.head == Head.FORALL);
    text.append(marks.opening());
    enclose(nested ? "(" : "", first, nested ? ")" : "");
    if (type.parts.length > 1) {
      enclose(marks.separator(), type.parts[1], "");
    }
    text.append(marks.closing());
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
