package org.tailcast.vm.internal.value;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * The operations of the {@code builtin} instruction: each one's number in a file, its arity, and
 * its type if {@code .tc} programs know it by its name. A number, once released, keeps its meaning.
 */
public enum Builtin implements Combinator {
  SHOW(0, 1, "Any -> String"),
  SHOW_PLAIN(1, 1),
  /** A string as it is, and anything else as {@link #SHOW} writes it. */
  DISPLAY(2, 1),
  FAIL(3, 1, "Any -> Empty"),
  NEGATE(4, 1),
  ABS(5, 1, "(Int -> 0..*) & (Float -> Float)"),
  FLOAT_OF_INT(6, 1, "Int -> Float"),
  INT_OF_FLOAT(7, 1, "Float -> Int"),
  INT_OF_CHAR(8, 1, "Char -> 0..*"),
  CHAR_OF_INT(9, 1, "Int -> Char"),
  SQRT(10, 1, "Float -> Float"),
  EXP(11, 1, "Float -> Float"),
  LOG(12, 1, "Float -> Float"),
  SIN(13, 1, "Float -> Float"),
  COS(14, 1, "Float -> Float"),
  TAN(15, 1, "Float -> Float"),
  ATAN(16, 1, "Float -> Float"),
  FLOOR(17, 1, "Float -> Float"),
  CEIL(18, 1, "Float -> Float"),
  ROUND(19, 1, "Float -> Float"),
  POW(20, 2, "Float -> Float -> Float"),
  PARSE_INT(21, 1, "String -> Int | `none"),
  PARSE_FLOAT(22, 1, "String -> Float | `none"),
  CONCATENATE(23, 2),
  STRING_LENGTH(24, 1, "String -> 0..*"),
  STRING_GET(25, 2, "String -> Int -> Char"),
  SUBSTRING(26, 3, "String -> Int -> Int -> String"),
  STRING_INDEX(27, 2, "String -> String -> 0..* | `none"),
  STRING_OF_CHAR(28, 1, "Char -> String"),
  STRING_OF_CHARS(29, 1, "List(Char) -> String"),
  CHARS_OF_STRING(30, 1, "String -> List(Char)"),
  UPPERCASE(31, 1, "String -> String"),
  LOWERCASE(32, 1, "String -> String"),
  TRIM(33, 1, "String -> String"),
  ARRAY_MAKE(34, 1),
  ARRAY_GET(35, 2, Kind.VECTOR),
  /** Takes the value first, then the array and the index. */
  ARRAY_SET(36, 3, Kind.VECTOR),
  COMPARE(37, 2, "Any -> Any -> -1..1"),
  HASH(38, 1, "Any -> 0..*"),
  BIT_AND(39, 2, "Int -> Int -> Int"),
  BIT_OR(40, 2, "Int -> Int -> Int"),
  BIT_XOR(41, 2, "Int -> Int -> Int"),
  SHIFT_LEFT(42, 2, "Int -> Int -> Int"),
  SHIFT_RIGHT(43, 2, "Int -> Int -> Int"),
  SPLIT_STRING(44, 2, "String -> String -> List(String)"),
  JOIN_STRINGS(45, 2, "List(String) -> String -> String"),
  FORMAT_FLOAT(46, 2, "Float -> Int -> String"),
  CHAR_CLASS(47, 1, "Char -> `upper | `lower | `letter | `space | `other");

  private static final Map<Integer, Builtin> BY_CODE = new HashMap<>();

  static {
    for (Builtin builtin : values()) {
      BY_CODE.put(builtin.code, builtin);
    }
  }

  private final int code;
  private final int arity;
  private final @Nullable String type;
  private final @Nullable Kind subject;

  Builtin(int code, int arity) {
    this(code, arity, null, null);
  }

  Builtin(int code, int arity, String type) {
    this(code, arity, type, null);
  }

  Builtin(int code, int arity, Kind subject) {
    this(code, arity, null, subject);
  }

  Builtin(int code, int arity, @Nullable String type, @Nullable Kind subject) {
    this.code = code;
    this.arity = arity;
    this.type = type;
    this.subject = subject;
  }

  public static boolean isCode(int code) {
    return BY_CODE.containsKey(code);
  }

  public static Builtin withCode(int code) {
    return Objects.requireNonNull(BY_CODE.get(code));
  }

  public int code() {
    return code;
  }

  /** In the notation of {@code .tc}. Null for an operation that only compilers use. */
  public @Nullable String type() {
    return type;
  }

  /** The kind of the value that it reads or writes a part of, if that is no constant. */
  public @Nullable Kind subject() {
    return subject;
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
              : Numbers.less(first, 0L) ? Numbers.subtract(0L, first) : first;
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
      case CONCATENATE -> Strings.text(first).followedBy(Strings.text(operands[1]));
      case STRING_LENGTH -> (long) Strings.text(first).length();
      case STRING_GET -> Strings.get(Strings.text(first), operands[1]);
      case SUBSTRING -> Strings.substring(Strings.text(first), operands[1], operands[2]);
      case STRING_INDEX -> Strings.index(Strings.text(first), Strings.text(operands[1]));
      case STRING_OF_CHAR -> new Text(Strings.character(first).toString());
      case STRING_OF_CHARS -> Strings.join(first);
      case CHARS_OF_STRING -> Strings.split(Strings.string(first));
      case UPPERCASE -> Strings.uppercase(Strings.string(first));
      case LOWERCASE -> Strings.lowercase(Strings.string(first));
      case TRIM -> Strings.trim(Strings.text(first));
      case COMPARE -> Ordering.compare(first, operands[1]);
      case HASH -> Ordering.hash(first);
      case BIT_AND -> Bits.and(first, operands[1]);
      case BIT_OR -> Bits.or(first, operands[1]);
      case BIT_XOR -> Bits.xor(first, operands[1]);
      case SHIFT_LEFT -> Bits.shiftLeft(first, operands[1]);
      case SHIFT_RIGHT -> Bits.shiftRight(first, operands[1]);
      case SPLIT_STRING -> Strings.split(Strings.string(first), Strings.string(operands[1]));
      case JOIN_STRINGS -> Strings.join(first, Strings.string(operands[1]));
      case FORMAT_FLOAT -> Strings.fixed(real(first), small(operands[1]));
      case CHAR_CLASS -> Strings.classOf(Strings.character(first).code());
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
