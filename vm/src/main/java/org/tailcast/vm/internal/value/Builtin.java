package org.tailcast.vm.internal.value;

import java.math.BigDecimal;
import java.util.Locale;
import org.tailcast.vm.internal.diagnostics.RunError;

/** The operations of the {@code builtin} instruction. Its operand is a position in this list. */
public enum Builtin implements Combinator {
  SHOW(1),
  SHOW_PLAIN(1),
  /** A string as it is, and anything else as {@link #SHOW} writes it. */
  DISPLAY(1),
  FAIL(1),
  NEGATE(1),
  ABS(1),
  FLOAT_OF_INT(1),
  INT_OF_FLOAT(1),
  INT_OF_CHAR(1),
  CHAR_OF_INT(1),
  SQRT(1),
  EXP(1),
  LOG(1),
  SIN(1),
  COS(1),
  TAN(1),
  ATAN(1),
  FLOOR(1),
  CEIL(1),
  ROUND(1),
  POW(2),
  PARSE_INT(1),
  PARSE_FLOAT(1),
  CONCATENATE(2),
  STRING_LENGTH(1),
  STRING_GET(2),
  SUBSTRING(3),
  STRING_INDEX(2),
  STRING_OF_CHAR(1),
  STRING_OF_CHARS(1),
  CHARS_OF_STRING(1),
  UPPERCASE(1),
  LOWERCASE(1),
  TRIM(1),
  ARRAY_MAKE(1),
  ARRAY_GET(2),
  /** Takes the value first, then the array and the index. */
  ARRAY_SET(3);

  private final int arity;

  Builtin(int arity) {
    this.arity = arity;
  }

  @SuppressWarnings("EnumOrdinal")
  public static Builtin withCode(int code) {
    return values()[code];
  }

  @SuppressWarnings("EnumOrdinal")
  public int code() {
    return ordinal();
  }

  public int arity() {
    return arity;
  }

  @Override
  public Object apply(Object[] operands) {
    Object first = operands[0];
    return switch (this) {
      case SHOW -> new Text(Notation.show(first));
      case SHOW_PLAIN -> new Text(Notation.showPlain(first));
      case DISPLAY -> first instanceof Text ? first : new Text(Notation.show(first));
      case FAIL -> throw new RunError(DISPLAY.apply(operands).toString());
      case NEGATE -> first instanceof Double real ? (Object) (-real) : Numbers.subtract(0L, first);
      case ABS ->
          first instanceof Double real
              ? (Object) Math.abs(real)
              : Numbers.integer(Numbers.big(first).abs());
      case FLOAT_OF_INT ->
          first instanceof Long small ? small.doubleValue() : Numbers.big(first).doubleValue();
      case INT_OF_FLOAT -> truncate(real(first));
      case INT_OF_CHAR -> (long) Strings.character(first).code();
      case CHAR_OF_INT -> Strings.characterWithCode(first);
      case SQRT -> Math.sqrt(real(first));
      case EXP -> Math.exp(real(first));
      case LOG -> Math.log(real(first));
      case SIN -> Math.sin(real(first));
      case COS -> Math.cos(real(first));
      case TAN -> Math.tan(real(first));
      case ATAN -> Math.atan(real(first));
      case FLOOR -> Math.floor(real(first));
      case CEIL -> Math.ceil(real(first));
      case ROUND -> Arithmetic.round(real(first));
      case POW -> Arithmetic.power(real(first), real(operands[1]));
      case PARSE_INT -> Strings.parseInt(Strings.string(first));
      case PARSE_FLOAT -> Strings.parseFloat(Strings.string(first));
      case CONCATENATE -> new Text(Strings.string(first) + Strings.string(operands[1]));
      case STRING_LENGTH -> (long) Strings.text(first).length();
      case STRING_GET -> Strings.get(Strings.text(first), operands[1]);
      case SUBSTRING -> Strings.substring(Strings.text(first), operands[1], operands[2]);
      case STRING_INDEX -> Strings.index(Strings.string(first), Strings.string(operands[1]));
      case STRING_OF_CHAR -> new Text(Strings.character(first).toString());
      case STRING_OF_CHARS -> Strings.join(first);
      case CHARS_OF_STRING -> Strings.split(Strings.string(first));
      case UPPERCASE -> new Text(Strings.string(first).toUpperCase(Locale.ROOT));
      case LOWERCASE -> new Text(Strings.string(first).toLowerCase(Locale.ROOT));
      case TRIM -> new Text(Strings.string(first).strip());
      case ARRAY_MAKE -> Vectors.createReference(small(first), 0L);
      case ARRAY_GET -> Vectors.getReference(array(first), small(operands[1]));
      case ARRAY_SET -> {
        Vectors.setReference(array(operands[1]), small(operands[2]), first);
        yield Atoms.NIL;
      }
    };
  }

  private static double real(Object value) {
    if (value instanceof Double real) {
      return real;
    }
    throw Notation.expected("a float", value);
  }

  private static long small(Object value) {
    if (value instanceof Long small) {
      return small;
    }
    throw Notation.expected("an integer of 64 bits", value);
  }

  private static Object array(Object value) {
    if (value instanceof Object[]) {
      return value;
    }
    throw Notation.expected("an array", value);
  }

  private static Object truncate(double value) {
    if (!Double.isFinite(value)) {
      throw Notation.expected("a finite float", value);
    }
    return Math.abs(value) < 0x1p63
        ? (Object) (long) value
        : Numbers.integer(new BigDecimal(value).toBigInteger());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
