package org.tailcast.compiler.internal.lang.grift;

import static org.tailcast.vm.internal.type.simple.Constructor.BOOL;
import static org.tailcast.vm.internal.type.simple.Constructor.CHAR;
import static org.tailcast.vm.internal.type.simple.Constructor.FLOAT;
import static org.tailcast.vm.internal.type.simple.Constructor.INT;
import static org.tailcast.vm.internal.type.simple.Constructor.UNIT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.value.Representation;

/**
 * A primitive on base types.
 *
 * @param opcode the one instruction that does its work, if there is one
 */
record Operator(
    String name, @Nullable Opcode opcode, List<Constructor> parameters, Constructor result) {
  private static final Map<String, Operator> BY_NAME = new HashMap<>();

  static {
    define("+", Opcode.ADD, INT, INT, INT);
    define("-", Opcode.SUBTRACT, INT, INT, INT);
    define("*", Opcode.MULTIPLY, INT, INT, INT);
    define("%/", Opcode.DIVIDE, INT, INT, INT);
    define("quotient", Opcode.DIVIDE, INT, INT, INT);
    define("%%", Opcode.REMAINDER, INT, INT, INT);
    define("%<<", Opcode.SHIFT_LEFT, INT, INT, INT);
    define("%>>", Opcode.SHIFT_RIGHT, INT, INT, INT);
    define("binary-and", Opcode.AND, INT, INT, INT);
    define("binary-or", Opcode.OR, INT, INT, INT);
    define("binary-xor", Opcode.XOR, INT, INT, INT);
    define("<", Opcode.LESS, INT, INT, BOOL);
    define("<=", Opcode.LESS_EQUAL, INT, INT, BOOL);
    define("=", Opcode.EQUAL, INT, INT, BOOL);
    define(">=", Opcode.GREATER_EQUAL, INT, INT, BOOL);
    define(">", Opcode.GREATER, INT, INT, BOOL);
    define("fl+", Opcode.FLOAT_ADD, FLOAT, FLOAT, FLOAT);
    define("fl-", Opcode.FLOAT_SUBTRACT, FLOAT, FLOAT, FLOAT);
    define("fl*", Opcode.FLOAT_MULTIPLY, FLOAT, FLOAT, FLOAT);
    define("fl/", Opcode.FLOAT_DIVIDE, FLOAT, FLOAT, FLOAT);
    define("flmodulo", Opcode.FLOAT_REMAINDER, FLOAT, FLOAT, FLOAT);
    define("flmin", Opcode.FLOAT_MIN, FLOAT, FLOAT, FLOAT);
    define("flmax", Opcode.FLOAT_MAX, FLOAT, FLOAT, FLOAT);
    define("flexpt", Opcode.FLOAT_POWER, FLOAT, FLOAT, FLOAT);
    define("flquotient", null, FLOAT, FLOAT, INT);
    define("fl<", Opcode.FLOAT_LESS, FLOAT, FLOAT, BOOL);
    define("fl<=", Opcode.FLOAT_LESS_EQUAL, FLOAT, FLOAT, BOOL);
    define("fl=", Opcode.FLOAT_EQUAL, FLOAT, FLOAT, BOOL);
    define("fl>=", Opcode.FLOAT_GREATER_EQUAL, FLOAT, FLOAT, BOOL);
    define("fl>", Opcode.FLOAT_GREATER, FLOAT, FLOAT, BOOL);
    define("flnegate", Opcode.FLOAT_NEGATE, FLOAT, FLOAT);
    define("flabs", Opcode.FLOAT_ABS, FLOAT, FLOAT);
    define("flsqrt", Opcode.FLOAT_SQRT, FLOAT, FLOAT);
    define("flexp", Opcode.FLOAT_EXP, FLOAT, FLOAT);
    define("fllog", Opcode.FLOAT_LOG, FLOAT, FLOAT);
    define("flsin", Opcode.FLOAT_SIN, FLOAT, FLOAT);
    define("flcos", Opcode.FLOAT_COS, FLOAT, FLOAT);
    define("fltan", Opcode.FLOAT_TAN, FLOAT, FLOAT);
    define("flasin", Opcode.FLOAT_ASIN, FLOAT, FLOAT);
    define("flacos", Opcode.FLOAT_ACOS, FLOAT, FLOAT);
    define("flatan", Opcode.FLOAT_ATAN, FLOAT, FLOAT);
    define("flround", Opcode.FLOAT_ROUND, FLOAT, FLOAT);
    define("flfloor", Opcode.FLOAT_FLOOR, FLOAT, FLOAT);
    define("flceiling", Opcode.FLOAT_CEILING, FLOAT, FLOAT);
    define("fltruncate", Opcode.FLOAT_TRUNCATE, FLOAT, FLOAT);
    define("int->float", Opcode.TO_FLOAT, INT, FLOAT);
    define("float->int", Opcode.FLOAT_TO_INT, FLOAT, INT);
    define("char->int", null, CHAR, INT);
    define("int->char", null, INT, CHAR);
    define("read-int", Opcode.READ_INT, INT);
    define("read-float", Opcode.READ_FLOAT, FLOAT);
    define("read-bool", Opcode.READ_BOOL, BOOL);
    define("read-char", Opcode.READ_BYTE, CHAR);
    define("print-int", Opcode.PRINT_INT, INT, UNIT);
    define("print-bool", null, BOOL, UNIT);
    define("print-float", Opcode.PRINT_FLOAT, FLOAT, INT, UNIT);
    define("display-char", Opcode.PRINT_BYTE, CHAR, UNIT);
    define("print-char", null, CHAR, UNIT);
    define("timer-start", Opcode.TIMER_START, UNIT);
    define("timer-stop", Opcode.TIMER_STOP, UNIT);
    define("timer-report", null, UNIT);
  }

  /** The last type is the result. */
  private static void define(String name, @Nullable Opcode opcode, Constructor... types) {
    int arity = types.length - 1;
    BY_NAME.put(name, new Operator(name, opcode, List.of(types).subList(0, arity), types[arity]));
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  static @Nullable Operator named(String name) {
    return BY_NAME.get(name);
  }

  Expression lower(List<Expression> operands, Representation representation, Span span) {
    if (opcode != null) {
      return new Primitive(opcode, null, operands, representation, span);
    }
    return switch (name) {
      case "flquotient" ->
          Primitive.of(
              Opcode.FLOAT_TO_INT,
              representation,
              span,
              new Primitive(Opcode.FLOAT_DIVIDE, null, operands, Representation.FLOAT, span));
      case "char->int", "int->char" -> operands.get(0);
      case "print-bool" -> new Printing(span).truthLine(operands.get(0));
      case "print-char" -> new Printing(span).character(operands.get(0));
      case "timer-report" -> new Printing(span).timerReport();
      default -> throw new IllegalStateException("no code for " + name);
    };
  }
}
