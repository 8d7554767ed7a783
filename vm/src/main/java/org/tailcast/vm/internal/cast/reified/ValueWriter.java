package org.tailcast.vm.internal.cast.reified;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/** Writes values, without their boxes. It keeps its own stack, as one may be a million deep. */
final class ValueWriter {
  private static final int BRIEF_LENGTH = 80;

  private record Punctuation(String text) {}

  /** What is left of a list. */
  private record Rest(Object list) {}

  private final StringBuilder text = new StringBuilder();
  private final Deque<Object> waiting = new ArrayDeque<>();
  private final Dialect dialect;

  private ValueWriter(Dialect dialect) {
    this.dialect = dialect;
  }

  static String show(Object value, Dialect dialect) {
    return new ValueWriter(dialect).write(value, Integer.MAX_VALUE);
  }

  /** For blame. It adds the type where a cast looks at that, and not at the value. */
  static String describe(Object value, TypeValue type, Dialect dialect) {
    String ofType = " of type " + TypeWriter.brief(type, dialect);
    if (type.head == Head.FORALL) {
      return "a type abstraction with the bound " + TypeWriter.brief(type.parts[0], dialect);
    }
    if (type.head == Head.FUNCTION) {
      return "a function" + (type.parts[1].isDynamic() ? "" : ofType);
    }
    boolean typeMatters =
        type.head == Head.LABELS || type.head == Head.INT || (type.simple && type.parts.length > 0);
    return new ValueWriter(dialect).write(value, BRIEF_LENGTH) + (typeMatters ? ofType : "");
  }

  private String write(Object value, int limit) {
    waiting.push(value);
    while (!waiting.isEmpty() && text.length() <= limit) {
      step(Boxed.content(waiting.pop()));
    }
    if (text.length() <= limit) {
      return text.toString();
    }
    boolean splitsCharacter = Character.isLowSurrogate(text.charAt(limit));
    return text.substring(0, splitsCharacter ? limit - 1 : limit) + "...";
  }

  private void step(Object item) {
    if (item instanceof Punctuation punctuation) {
      text.append(punctuation.text());
    } else if (item instanceof Pair cell) {
      element("[", cell);
    } else if (item instanceof Rest rest && rest.list() instanceof Pair cell) {
      element(", ", cell);
    } else if (item instanceof Block pair && isPair(pair)) {
      text.append(dialect.pairBrackets.charAt(0));
      waiting.push(new Punctuation(dialect.pairBrackets.substring(1)));
      waiting.push(pair.reference1);
      waiting.push(new Punctuation(", "));
      waiting.push(pair.reference0);
    } else {
      text.append(item instanceof Rest ? "]" : leaf(item));
    }
  }

  /** A closure is a block too, of a subclass of layout. */
  private static boolean isPair(Block block) {
    return block.layout.getClass() == Layout.class && block.layout.references() == 2;
  }

  private void element(String before, Pair cell) {
    text.append(before);
    waiting.push(new Rest(cell.second));
    waiting.push(cell.first);
  }

  private String leaf(Object value) {
    if (value instanceof String atom) {
      return dialect == Dialect.GRADY ? "[]" : "'" + atom;
    }
    if (value instanceof Text) {
      return "\"" + value + "\"";
    }
    return value instanceof Unit ? dialect.unit : Notation.show(value);
  }
}
