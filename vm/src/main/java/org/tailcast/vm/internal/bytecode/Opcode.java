package org.tailcast.vm.internal.bytecode;

import static org.tailcast.vm.internal.bytecode.Operand.BACKWARD;
import static org.tailcast.vm.internal.bytecode.Operand.COUNT;
import static org.tailcast.vm.internal.bytecode.Operand.FORWARD;
import static org.tailcast.vm.internal.bytecode.Operand.FUNCTION;
import static org.tailcast.vm.internal.bytecode.Operand.LAYOUT;
import static org.tailcast.vm.internal.bytecode.Operand.NUMBER;
import static org.tailcast.vm.internal.bytecode.Operand.PLACE;
import static org.tailcast.vm.internal.bytecode.Operand.REPRESENTATION;
import static org.tailcast.vm.internal.bytecode.Operand.SHAPE;
import static org.tailcast.vm.internal.bytecode.Operand.SIGNATURE;
import static org.tailcast.vm.internal.bytecode.Operand.SLOT;
import static org.tailcast.vm.internal.bytecode.Operand.TEXT;
import static org.tailcast.vm.internal.bytecode.Operand.TYPE;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Kind;

/**
 * The instruction set: each opcode's byte in a file, stack picture, meaning and operands. A byte,
 * once released, keeps its meaning.
 *
 * <p>A picture made of {@code int}, {@code float} and {@code ref} is the whole stack effect. Any
 * other word in it depends on the operands or the stack, and {@link Effect} fills it in.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum Opcode {
  CONSTANT(0x01, "-> number", "Push a constant.", NUMBER),
  LOAD(0x02, "-> slot", "Push a slot of the environment.", SLOT),
  STORE(0x03, "slot ->", "Pop into a slot.", SLOT),
  DROP(0x04, "any ->", "Discard a value."),
  GLOBAL(0x05, "-> global", "Push a global; an error before it is defined.", Operand.GLOBAL),
  DEFINE(0x06, "global ->", "Define a global; an error the second time.", Operand.GLOBAL),
  DUP(0x07, "-> top", "Push a copy of the value on top."),

  JUMP(0x10, "->", "Jump forward.", FORWARD),
  JUMP_IF(0x11, "int ->", "Jump forward if the value is not 0.", FORWARD),
  JUMP_UNLESS(0x12, "int ->", "Jump forward if the value is 0.", FORWARD),
  LOOP(0x13, "->", "Jump back, with an empty operand stack.", BACKWARD),
  ASSERT(0x14, "int ->", "Stop with this error if the value is 0.", TEXT),
  RETURN(0x15, "result ->", "Pop a frame, apply its pending cast, and go on in the caller."),

  CALL(0x20, "ref arguments -> answer", "Push a frame and call a function value.", SIGNATURE),
  TAILCALL(0x21, "ref arguments ->", "Call a function value in the same frame.", SIGNATURE),
  TAILCAST(
      0x22,
      "ref arguments ->",
      "Compose a cast into the frame's pending cast, then `tailcall`.",
      SIGNATURE,
      Operand.CAST),
  CALL_DIRECT(0x23, "arguments -> answer", "`call` a known function.", FUNCTION),
  TAILCALL_DIRECT(0x24, "arguments ->", "`tailcall` a known function.", FUNCTION),
  TAILCAST_DIRECT(0x25, "arguments ->", "`tailcast` a known function.", FUNCTION, Operand.CAST),
  CLOSURE(0x26, "captures -> ref", "Bind a function's captured parameters.", FUNCTION),

  CAST(0x30, "any -> chosen", "Apply a cast.", Operand.CAST, REPRESENTATION),
  MONOTONIC(0x31, Kind.VECTOR, "ref -> ref", "Give a new vector a run-time element type.", TYPE),
  VIEW(
      0x32,
      Kind.VECTOR,
      "ref -> ref",
      "Open a monotonic vector at an element type, for one access.",
      TYPE),

  TUPLE(0x40, "fields -> ref", "Make a tuple.", LAYOUT),
  FIELD(0x41, Kind.TUPLE, "ref -> field", "Take a field of a tuple.", LAYOUT, Operand.FIELD),
  BOX(0x42, "any -> ref", "Make a vector of one element."),
  VECTOR(0x43, "int any -> ref", "Make a vector of a length, filled with a value."),
  VECTOR_GET(
      0x44, Kind.VECTOR, "ref int -> chosen", "Read the element at an index.", REPRESENTATION),
  VECTOR_SET(0x45, Kind.VECTOR, "ref int any ->", "Write the element at an index."),
  VECTOR_LENGTH(0x46, Kind.VECTOR, "ref -> int", "The length of a vector."),

  ADD(0x50, "int int -> int", "Sum, wrapping at 64 bits."),
  SUBTRACT(0x51, "int int -> int", "Difference, wrapping."),
  MULTIPLY(0x52, "int int -> int", "Product, wrapping."),
  DIVIDE(0x53, "int int -> int", "Quotient, truncated; an error by 0."),
  REMAINDER(0x54, "int int -> int", "Remainder, with the dividend's sign; an error by 0."),
  SHIFT_LEFT(0x55, "int int -> int", "Shift left by a count modulo 64."),
  SHIFT_RIGHT(0x56, "int int -> int", "Shift right by a count modulo 64, keeping the sign."),
  AND(0x57, "int int -> int", "Bitwise and."),
  OR(0x58, "int int -> int", "Bitwise or."),
  XOR(0x59, "int int -> int", "Bitwise exclusive or."),
  LESS(0x5a, "int int -> int", "1 if less, else 0."),
  LESS_EQUAL(0x5b, "int int -> int", "1 if less or equal, else 0."),
  EQUAL(0x5c, "int int -> int", "1 if equal, else 0."),
  GREATER_EQUAL(0x5d, "int int -> int", "1 if greater or equal, else 0."),
  GREATER(0x5e, "int int -> int", "1 if greater, else 0."),
  TO_FLOAT(0x5f, "int -> float", "The nearest float."),

  FLOAT_ADD(0x60, "float float -> float", "Sum."),
  FLOAT_SUBTRACT(0x61, "float float -> float", "Difference."),
  FLOAT_MULTIPLY(0x62, "float float -> float", "Product."),
  FLOAT_DIVIDE(0x63, "float float -> float", "Quotient."),
  FLOAT_REMAINDER(0x64, "float float -> float", "Remainder, with the dividend's sign."),
  FLOAT_MIN(0x65, "float float -> float", "The smaller, ignoring a NaN."),
  FLOAT_MAX(0x66, "float float -> float", "The larger, ignoring a NaN."),
  FLOAT_POWER(0x67, "float float -> float", "The first to the power of the second."),
  FLOAT_LESS(0x68, "float float -> int", "1 if less, else 0."),
  FLOAT_LESS_EQUAL(0x69, "float float -> int", "1 if less or equal, else 0."),
  FLOAT_EQUAL(0x6a, "float float -> int", "1 if equal, else 0."),
  FLOAT_GREATER_EQUAL(0x6b, "float float -> int", "1 if greater or equal, else 0."),
  FLOAT_GREATER(0x6c, "float float -> int", "1 if greater, else 0."),
  FLOAT_TO_INT(0x6d, "float -> int", "Truncate, saturating; NaN gives 0."),
  FLOAT_NEGATE(0x70, "float -> float", "Negation."),
  FLOAT_ABS(0x71, "float -> float", "Absolute value."),
  FLOAT_SQRT(0x72, "float -> float", "Square root."),
  FLOAT_EXP(0x73, "float -> float", "Exponential."),
  FLOAT_LOG(0x74, "float -> float", "Natural logarithm."),
  FLOAT_SIN(0x75, "float -> float", "Sine."),
  FLOAT_COS(0x76, "float -> float", "Cosine."),
  FLOAT_TAN(0x77, "float -> float", "Tangent."),
  FLOAT_ASIN(0x78, "float -> float", "Arc sine."),
  FLOAT_ACOS(0x79, "float -> float", "Arc cosine."),
  FLOAT_ATAN(0x7a, "float -> float", "Arc tangent."),
  FLOAT_ROUND(0x7b, "float -> float", "Round, halves away from zero."),
  FLOAT_FLOOR(0x7c, "float -> float", "Round down."),
  FLOAT_CEILING(0x7d, "float -> float", "Round up."),
  FLOAT_TRUNCATE(0x7e, "float -> float", "Round towards zero."),

  READ_INT(0x80, "-> int", "Skip white space and read an integer."),
  READ_FLOAT(0x81, "-> float", "Skip white space and read a float."),
  READ_BOOL(0x82, "-> int", "Skip white space and read `#t` as 1 or `#f` as 0."),
  READ_BYTE(0x83, "-> int", "Read a byte, or -1 at the end of the input."),
  PRINT_TEXT(0x84, "->", "Write a text in UTF-8.", TEXT),
  PRINT_INT(0x85, "int ->", "Write an integer in decimal."),
  PRINT_FLOAT(0x86, "float int ->", "Write a float with a number of decimals."),
  PRINT_BYTE(0x87, "int ->", "Write the low byte."),
  PRINT_CHAR(0x88, "int ->", "Write a character as a literal."),
  TIMER_START(0x89, "->", "Start the timer."),
  TIMER_STOP(0x8a, "->", "Stop the timer."),
  TIMER_READ(0x8b, "-> float", "The seconds from start to stop; an error before both."),

  LITERAL(0x90, "-> ref", "Push a tagged value.", Operand.DATUM),
  IS(0x91, "ref -> int", "1 if the value fits the type, else 0.", TYPE),
  PAIR(0x92, "ref ref -> ref", "Make a pair."),
  FIRST(0x93, Kind.PAIR, "ref -> ref", "The first component of a pair."),
  SECOND(0x94, Kind.PAIR, "ref -> ref", "The second component of a pair."),
  SAME(0x95, "ref ref -> int", "1 if structurally equal, else 0; an error on functions."),
  NUMBER_ADD(0x96, "ref ref -> ref", "Sum of two unbounded integers, or of two floats."),
  NUMBER_SUBTRACT(0x97, "ref ref -> ref", "Their difference."),
  NUMBER_MULTIPLY(0x98, "ref ref -> ref", "Their product."),
  NUMBER_DIVIDE(
      0x99, "ref ref -> ref", "Their quotient; of integers, truncated, and an error by 0."),
  NUMBER_REMAINDER(0x9a, "ref ref -> ref", "Their remainder, with the dividend's sign."),
  ORDER_LESS(
      0x9b, "ref ref -> int", "1 if less, else 0, of two integers, floats, strings or characters."),
  ORDER_LESS_EQUAL(0x9c, "ref ref -> int", "1 if less or equal, else 0."),
  ORDER_GREATER_EQUAL(0x9d, "ref ref -> int", "1 if greater or equal, else 0."),
  ORDER_GREATER(0x9e, "ref ref -> int", "1 if greater, else 0."),
  BUILTIN(0x9f, "operands -> ref", "Apply a built-in operation.", Operand.BUILTIN),
  READ_LINE(0xa0, "-> ref", "Read a line as a string, or the atom `eof`."),
  PRINT_STRING(0xa1, "ref ->", "Write a string in UTF-8."),
  SHOW(0xa2, "ref -> ref", "A value as a string, in the notation of the semantics."),
  WRAP(0xa3, "any -> ref", "A number as a reference."),
  UNWRAP(0xa4, "ref -> chosen", "The number that a reference holds.", REPRESENTATION),

  THUNK(0xb0, "ref -> ref", "Make a thunk of a closure that takes no arguments."),
  FORCE(
      0xb1,
      Kind.THUNK,
      "ref -> ref",
      "The value of a thunk, which runs once, under an update frame; anything else as it is."),
  TYPE_VALUE(0xb2, "-> ref", "Push a type.", TYPE),
  TYPE_MAKE(0xb3, "parts -> ref", "Make a type like this one, of other parts.", TYPE),
  CAST_VALUE(0xb4, "-> ref", "Push a cast.", Operand.CAST),
  CAST_MAKE(
      0xb5,
      "ref ref -> ref",
      "Make a cast from one type to another, with this cast's label.",
      Operand.CAST),
  CAST_APPLY(0xb6, "ref ref -> ref", "Apply the cast on top to the value under it."),
  CAST_DELAY(0xb7, "ref ref -> ref", "The same, but only when the result is forced."),
  CAST_PEND(0xb8, "ref ->", "Compose a cast into the frame's pending cast."),

  RECORD(0xc0, "labelled -> ref", "Make a record, of a value for each label.", SHAPE),
  RECORD_GET(0xc1, Kind.RECORD, "ref -> ref", "The field with a label.", TEXT),
  RECORD_FIELD(
      0xc2,
      Kind.RECORD,
      "ref -> ref",
      "`record.get` the label at a place of the shape that the record is likely to have.",
      SHAPE,
      PLACE),
  RECORD_WITH(
      0xc3,
      Kind.RECORD,
      "ref labelled -> ref",
      "A record with these fields replaced or added.",
      SHAPE),
  REF(0xc4, "ref -> ref", "Make a cell that holds a value."),
  REF_GET(0xc5, Kind.REF, "ref -> ref", "Read a cell."),
  REF_SET(0xc6, Kind.REF, "ref ref ->", "Write the value on top to the cell under it."),
  ARRAY(0xc7, "items -> ref", "Make an array of so many values.", COUNT),
  ARRAY_MAKE(0xc8, "ref ref -> ref", "Make an array of a length, filled with a value."),
  ARRAY_GET(0xc9, Kind.ARRAY, "ref ref -> ref", "Read the element at an index."),
  ARRAY_SET(0xca, Kind.ARRAY, "ref ref ref ->", "Write the element at an index."),
  ARRAY_LENGTH(0xcb, Kind.ARRAY, "ref -> ref", "The length of an array."),

  ATTEMPT(
      0xd0,
      "arguments -> ref",
      "`call.direct` under a handler: the result, or the packet of what the call raises.",
      FUNCTION),
  RAISE(
      0xd1, "ref ->", "Pop frames up to the nearest handler, and give it a packet of this value."),
  RERAISE(0xd2, "ref ->", "`raise` a packet again, from its first position."),
  IS_PACKET(0xd3, "ref -> int", "1 if the value is a packet, else 0."),
  PACKET_VALUE(0xd4, Kind.PACKET, "ref -> ref", "The value that was raised."),

  WAITS(0xd5, "ref ref -> int", "1 if a value is a closure, cast or not, with so many parameters."),

  SYSTEM(0xe0, "ref ref -> ref", "Make the request that a string names, with the value on top.");

  private static final @Nullable Opcode[] BY_CODE = new Opcode[256];

  static {
    for (Opcode opcode : values()) {
      BY_CODE[opcode.code] = opcode;
    }
  }

  private final int code;
  private final @Nullable Kind subject;
  private final String picture;
  private final String meaning;
  private final List<Operand> operands;
  private final List<String> pictureWords;

  Opcode(int code, String picture, String meaning, Operand... operands) {
    this(code, null, picture, meaning, operands);
  }

  Opcode(int code, @Nullable Kind subject, String picture, String meaning, Operand... operands) {
    this.code = code;
    this.subject = subject;
    this.picture = picture;
    this.meaning = meaning;
    this.operands = List.of(operands);
    this.pictureWords = List.of(picture.split(" ", -1));
  }

  static @Nullable Opcode withCode(int code) {
    return BY_CODE[code];
  }

  public int code() {
    return code;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }

  /** The kind of the value that it reads or writes a part of, if it does. */
  public @Nullable Kind subject() {
    return subject;
  }

  public String picture() {
    return picture;
  }

  public String meaning() {
    return meaning;
  }

  public List<Operand> operands() {
    return operands;
  }

  List<String> pictureWords() {
    return pictureWords;
  }

  public boolean pushes() {
    return !picture.endsWith("->");
  }

  public boolean isJump() {
    return operands.contains(FORWARD) || operands.contains(BACKWARD);
  }

  /** Whether this instruction can run another function. */
  public boolean isCall() {
    return this == CALL || this == CALL_DIRECT || this == ATTEMPT || this == FORCE || isTailCall();
  }

  /** Whether this calls a function that it takes from the stack, and does not name. */
  public boolean callsValue() {
    return operands.contains(SIGNATURE);
  }

  /** Whether this is a {@code tailcall} or a {@code tailcast}, direct or not. */
  public boolean isTailCall() {
    return this == TAILCALL || this == TAILCALL_DIRECT || isTailCast();
  }

  public boolean isTailCast() {
    return this == TAILCAST || this == TAILCAST_DIRECT;
  }

  public boolean leavesFunction() {
    return this == RETURN || isTailCall();
  }

  public boolean raises() {
    return this == RAISE || this == RERAISE;
  }

  public boolean fallsThrough() {
    return this != JUMP && this != LOOP && !raises() && !leavesFunction();
  }
}
