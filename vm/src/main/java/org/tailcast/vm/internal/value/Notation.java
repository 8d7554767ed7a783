package org.tailcast.vm.internal.value;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.tailcast.vm.internal.diagnostics.RunError;

/** Writes values as source text. It keeps its own stack, as a value may be a million deep. */
public final class Notation {
  private static final int BRIEF_LENGTH = 80;
  private static final String ESCAPED = "\n\t\r\\";
  private static final String ESCAPES = "ntr\\";

  /** Text between values, which waits on the stack with them. */
  private record Punctuation(String text) {}

  /** What is left of a list or a tuple. */
  private record Rest(Object chain, boolean isList) {}

  private final StringBuilder text = new StringBuilder();
  private final Deque<Object> waiting = new ArrayDeque<>();
  private final boolean sugared;

  private Notation(boolean sugared) {
    this.sugared = sugared;
  }

  /** With lists, tuples, {@code true} and {@code false}. */
  public static String show(Object value) {
    return new Notation(true).write(value, Integer.MAX_VALUE);
  }

  /** With nothing but pairs and atoms, and {@code ()} for {@code `nil}. */
  public static String showPlain(Object value) {
    return new Notation(false).write(value, Integer.MAX_VALUE);
  }

  /** For a message. */
  public static String brief(Object value) {
    return new Notation(true).write(value, BRIEF_LENGTH);
  }

  public static RunError expected(String what, Object value) {
    return new RunError("expected " + what + ", got " + brief(value));
  }

  private String write(Object value, int limit) {
    waiting.push(value);
    while (!waiting.isEmpty() && text.length() <= limit) {
      step(waiting.pop());
    }
    return text.length() > limit ? text.substring(0, limit) + "..." : text.toString();
  }

  private void step(Object item) {
    Pair pair = Pair.behind(item);
    if (item instanceof Punctuation punctuation) {
      text.append(punctuation.text());
    } else if (item instanceof Rest rest) {
      continueChain(rest);
    } else if (pair != null) {
      boolean isList = sugared && endsInNil(pair);
      text.append(isList ? '[' : '(');
      waiting.push(new Rest(pair.second, isList));
      waiting.push(pair.first);
    } else {
      text.append(leaf(item));
    }
  }

  private void continueChain(Rest rest) {
    Pair pair = sugared ? Pair.behind(rest.chain()) : null;
    if (pair != null) {
      text.append(", ");
      waiting.push(new Rest(pair.second, rest.isList()));
      waiting.push(pair.first);
    } else if (rest.isList()) {
      text.append(']');
    } else {
      text.append(", ");
      waiting.push(new Punctuation(")"));
      waiting.push(rest.chain());
    }
  }

  private static boolean endsInNil(Pair start) {
    Object last = start;
    for (Pair pair = start; pair != null; pair = Pair.behind(last)) {
      last = pair.second;
    }
    return Atoms.NIL.equals(last);
  }

  private String leaf(Object value) {
    if (value instanceof String atom) {
      if (atom.equals(Atoms.NIL)) {
        return sugared ? "[]" : "()";
      }
      return sugared && (atom.equals(Atoms.TRUE) || atom.equals(Atoms.FALSE)) ? atom : "`" + atom;
    }
    if (value instanceof Text || value instanceof CodePoint) {
      return quote(value.toString(), value instanceof Text ? '"' : '\'');
    }
    if (value instanceof Double real) {
      return real(real);
    }
    if (Numbers.isInteger(value)) {
      return value.toString();
    }
    return value instanceof Unit ? "()" : Data.isFunction(value) ? "<fun>" : "<array>";
  }

  private static String quote(String content, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    for (int i = 0; i < content.length(); i++) {
      char next = content.charAt(i);
      if (next == mark || ESCAPED.indexOf(next) >= 0) {
        quoted.append('\\').append(next == mark ? mark : ESCAPES.charAt(ESCAPED.indexOf(next)));
      } else if (Character.isISOControl(next)) {
        quoted.append("\\u{").append(Integer.toHexString(next)).append('}');
      } else {
        quoted.append(next);
      }
    }
    return quoted.append(mark).toString();
  }

  private static String real(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    String digits = Double.toString(value);
    if (digits.indexOf('E') < 0 || Math.abs(value) < 1e-5 || Math.abs(value) >= 1e16) {
      return digits.replace('E', 'e');
    }
    String plain = new BigDecimal(digits).stripTrailingZeros().toPlainString();
    return plain.indexOf('.') < 0 ? plain + ".0" : plain;
  }
}
