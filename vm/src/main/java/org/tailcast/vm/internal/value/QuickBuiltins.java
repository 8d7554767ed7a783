package org.tailcast.vm.internal.value;

/**
 * The built-ins that inner loops use, each small enough for HotSpot to inline, so that neither the
 * array of operands nor a boxed result need be made. Any uncommon case is the {@link Builtin}'s.
 */
public final class QuickBuiltins {
  private QuickBuiltins() {}

  public static Combinator of(Combinator general) {
    if (!(general instanceof Builtin builtin)) {
      return general;
    }
    return switch (builtin) {
      case ABS ->
          operands ->
              operands[0] instanceof Long n && n != Long.MIN_VALUE
                  ? (Object) Math.abs(n)
                  : slowly(builtin, operands[0]);
      case NEGATE ->
          operands ->
              operands[0] instanceof Long n && n != Long.MIN_VALUE
                  ? (Object) (-n)
                  : slowly(builtin, operands[0]);
      case FLOAT_OF_INT ->
          operands ->
              operands[0] instanceof Long n
                  ? (Object) n.doubleValue()
                  : slowly(builtin, operands[0]);
      case SQRT ->
          operands ->
              operands[0] instanceof Double x
                  ? (Object) Math.sqrt(x)
                  : slowly(builtin, operands[0]);
      case INT_OF_CHAR -> operands -> (long) Strings.character(operands[0]).code();
      case STRING_LENGTH -> operands -> (long) Strings.text(operands[0]).length();
      case STRING_GET -> operands -> Strings.get(Strings.text(operands[0]), operands[1]);
      case COMPARE ->
          operands ->
              operands[0] instanceof Long x && operands[1] instanceof Long y
                  ? (long) Long.compare(x, y)
                  : Ordering.compare(operands[0], operands[1]);
      case HASH -> operands -> Ordering.hash(operands[0]);
      case BIT_AND -> operands -> Bits.and(operands[0], operands[1]);
      case BIT_OR -> operands -> Bits.or(operands[0], operands[1]);
      case BIT_XOR -> operands -> Bits.xor(operands[0], operands[1]);
      case SHIFT_LEFT -> operands -> Bits.shiftLeft(operands[0], operands[1]);
      case SHIFT_RIGHT -> operands -> Bits.shiftRight(operands[0], operands[1]);
      default -> general;
    };
  }

  /** Takes the operand by itself, so that the caller's array does not escape. */
  private static Object slowly(Builtin builtin, Object operand) {
    return builtin.apply(new Object[] {operand});
  }
}
