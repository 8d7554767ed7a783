package org.tailcast.vm.internal.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The walk that every notation for values shares. It keeps its own stack, as a value may be a
 * million deep, and stops at a length, which also ends a cycle of vectors. An instance prints one
 * value.
 *
 * @param <T> a value, with whatever else the notation needs to know of it
 */
public abstract class Printer<T> {
  /** How much of a value a message shows. */
  public static final int BRIEF = 80;

  private final StringBuilder text = new StringBuilder();
  private final Deque<Group> groups = new ArrayDeque<>();
  private final Set<Cell> openCells = new HashSet<>();
  private final int limit;
  private final String ellipsis;

  private final class Group {
    final Iterator<? extends T> parts;
    final String separator;
    final String close;
    @Nullable Shape shape;
    @Nullable Cell cell;
    int printed;

    Group(Iterator<? extends T> parts, String separator, String close) {
      this.parts = parts;
      this.separator = separator;
      this.close = close;
    }
  }

  protected Printer(int limit, String ellipsis) {
    this.limit = limit;
    this.ellipsis = ellipsis;
  }

  /** The whole text of a value without parts, or else what {@link #group} returns. */
  protected abstract String open(T value);

  /** Is asked before each part, with the number before it in its group. */
  protected boolean hasRoomForPart(int position) {
    return true;
  }

  /** Has some parts printed next, and returns the text that comes before them. */
  protected final String group(
      String start, Iterable<? extends T> parts, String separator, String close) {
    groups.push(new Group(parts.iterator(), separator, close));
    return start;
  }

  /** As {@link #group}, for the fields of a record. */
  protected final String record(Shape shape, Iterable<? extends T> fields) {
    String start = group("{", fields, ", ", "}");
    groups.element().shape = shape;
    return start;
  }

  /** As {@link #group}, for what a ref or an array holds. */
  protected final String cell(Cell cell, Iterable<? extends T> contents) {
    if (!openCells.add(cell)) {
      return "<cycle>";
    }
    String start =
        cell instanceof ArrayCell
            ? group("[|", contents, ", ", "|]")
            : needsParentheses(cell.parts().get(0))
                ? group("ref (", contents, "", ")")
                : group("ref ", contents, "", "");
    groups.element().cell = cell;
    return start;
  }

  private boolean needsParentheses(Object content) {
    return switch (Kind.of(content)) {
      case REF -> !openCells.contains(Cell.behind(content));
      case INTEGER -> Numbers.less(content, 0L);
      case FLOAT -> Double.compare((Double) content, 0.0) < 0;
      default -> false;
    };
  }

  /** As much of a string as can show. */
  protected final String visible(Text string) {
    return string.length() > limit ? string.prefix(limit + 1L) : string.toString();
  }

  public final String print(T value) {
    text.append(open(value));
    while (!groups.isEmpty() && text.length() <= limit) {
      Group group = groups.element();
      if (!group.parts.hasNext()) {
        close();
        continue;
      }
      text.append(group.printed == 0 ? "" : group.separator);
      if (hasRoomForPart(group.printed)) {
        if (group.shape != null) {
          text.append(group.shape.labels().get(group.printed)).append(" = ");
        }
        group.printed++;
        text.append(open(group.parts.next()));
      } else {
        text.append(ellipsis);
        close();
      }
    }
    return shortened(text, limit, ellipsis);
  }

  private void close() {
    Group group = groups.pop();
    text.append(group.close);
    if (group.cell != null) {
      openCells.remove(group.cell);
    }
  }

  /** Cuts a text that is too long, but not within a character. */
  public static String shortened(CharSequence text, int limit, String ellipsis) {
    if (text.length() <= limit) {
      return text.toString();
    }
    return text.subSequence(0, Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit)
        + ellipsis;
  }
}
