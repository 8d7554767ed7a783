package org.tailcast.vm.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import org.tailcast.vm.internal.diagnostics.RunError;

/** Writes tagged values as source text. */
public final class Notation extends Printer<Object> {
  private static final String ESCAPED = "\n\t\r\\";
  private static final String ESCAPES = "ntr\\";

  private final boolean sugared;

  private Notation(boolean sugared, int limit) {
    super(limit, "...");
    this.sugared = sugared;
  }

  /** With lists, tuples, {@code true} and {@code false}. */
  public static String show(Object value) {
    return new Notation(true, Integer.MAX_VALUE).print(value);
  }

  /** With nothing but pairs and atoms, and {@code ()} for {@code `nil}. */
  public static String showPlain(Object value) {
    return new Notation(false, Integer.MAX_VALUE).print(value);
  }

  /** For a message. */
  public static String brief(Object value) {
    return brief(value, BRIEF);
  }

  static String brief(Object value, int limit) {
    return new Notation(true, limit).print(value);
  }

  public static RunError expected(String what, Object value) {
    return new RunError("expected " + what + ", got " + brief(value));
  }

  @Override
  protected String open(Object value) {
    return switch (Kind.of(value)) {
      case INTEGER -> value instanceof BigInteger large ? Digits.show(large) : value.toString();
      case FLOAT -> real((Double) value);
      case ATOM -> atom((String) value);
      case STRING -> quote(visible((Text) value), '"');
      case CHARACTER -> quote(value.toString(), '\'');
      case UNIT -> "()";
      case PAIR -> pair(Objects.requireNonNull(Pair.behind(value)));
      case RECORD -> {
        RecordValue record = Objects.requireNonNull(RecordValue.behind(value));
        yield record(record.shape, record.parts());
      }
      case REF, ARRAY -> {
        Cell cell = Objects.requireNonNull(Cell.behind(value));
        yield cell(cell, cell.parts());
      }
      case VECTOR -> "<array>";
      case FUNCTION -> "<fun>";
      case TUPLE, THUNK, INJECTION, PACKET, OPAQUE ->
          "<" + Kind.of(value).name().toLowerCase(Locale.ROOT) + ">";
    };
  }

  private String pair(Pair pair) {
    if (!sugared) {
      return group("(", pair.parts(), ", ", ")");
    }
    boolean isList = Parts.isList(pair, Long.MAX_VALUE);
    return group(isList ? "[" : "(", Parts.ofChain(pair), ", ", isList ? "]" : ")");
  }

  private String atom(String name) {
    if (name.equals(Atoms.NIL)) {
      return sugared ? "[]" : "()";
    }
    return sugared && (name.equals(Atoms.TRUE) || name.equals(Atoms.FALSE)) ? name : "`" + name;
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
