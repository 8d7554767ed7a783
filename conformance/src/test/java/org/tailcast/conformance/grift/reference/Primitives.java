package org.tailcast.conformance.grift.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;

/** The table of primitives. */
final class Primitives {
  private static final Map<String, Primitive> TABLE = new HashMap<>();

  static {
    defineIntegers();
    defineFloats();
    defineConversions();
    defineEffects();
  }

  private Primitives() {}

  static Optional<Primitive> named(String name) {
    return Optional.ofNullable(TABLE.get(name));
  }

  private static void defineIntegers() {
    arithmetic("+", (left, right) -> left + right);
    arithmetic("-", (left, right) -> left - right);
    arithmetic("*", (left, right) -> left * right);
    arithmetic("%/", (left, right) -> left / divisor(right));
    arithmetic("quotient", (left, right) -> left / divisor(right));
    arithmetic("%%", (left, right) -> left % divisor(right));
    arithmetic("%<<", (left, right) -> left << right);
    arithmetic("%>>", (left, right) -> left >> right);
    arithmetic("binary-and", (left, right) -> left & right);
    arithmetic("binary-or", (left, right) -> left | right);
    arithmetic("binary-xor", (left, right) -> left ^ right);
    comparison("<", Type.INT, (left, right) -> left.asInt() < right.asInt());
    comparison("<=", Type.INT, (left, right) -> left.asInt() <= right.asInt());
    comparison("=", Type.INT, (left, right) -> left.asInt() == right.asInt());
    comparison(">=", Type.INT, (left, right) -> left.asInt() >= right.asInt());
    comparison(">", Type.INT, (left, right) -> left.asInt() > right.asInt());
  }

  private static void defineFloats() {
    floatArithmetic("fl+", (left, right) -> left + right);
    floatArithmetic("fl-", (left, right) -> left - right);
    floatArithmetic("fl*", (left, right) -> left * right);
    floatArithmetic("fl/", (left, right) -> left / right);
    floatArithmetic("flmodulo", (left, right) -> left % right);
    floatArithmetic("flmin", ignoringNaN(Math::min));
    floatArithmetic("flmax", ignoringNaN(Math::max));
    floatArithmetic("flexpt", Math::pow);
    binary(
        "flquotient",
        Type.FLOAT,
        Type.INT,
        (left, right) -> new Value.Int((long) (left.asReal() / right.asReal())));
    comparison("fl<", Type.FLOAT, (left, right) -> left.asReal() < right.asReal());
    comparison("fl<=", Type.FLOAT, (left, right) -> left.asReal() <= right.asReal());
    comparison("fl=", Type.FLOAT, (left, right) -> left.asReal() == right.asReal());
    comparison("fl>=", Type.FLOAT, (left, right) -> left.asReal() >= right.asReal());
    comparison("fl>", Type.FLOAT, (left, right) -> left.asReal() > right.asReal());
    floatFunction("flnegate", operand -> -operand);
    floatFunction("flabs", Math::abs);
    floatFunction("flsqrt", Math::sqrt);
    floatFunction("flexp", Math::exp);
    floatFunction("fllog", Math::log);
    floatFunction("flsin", Math::sin);
    floatFunction("flcos", Math::cos);
    floatFunction("fltan", Math::tan);
    floatFunction("flasin", Math::asin);
    floatFunction("flacos", Math::acos);
    floatFunction("flatan", Math::atan);
    floatFunction("flround", Primitives::round);
    floatFunction("flfloor", Math::floor);
    floatFunction("flceiling", Math::ceil);
    floatFunction("fltruncate", Primitives::truncate);
  }

  private static void defineConversions() {
    unary("int->float", Type.INT, Type.FLOAT, operand -> new Value.Real((double) operand.asInt()));
    unary("float->int", Type.FLOAT, Type.INT, operand -> new Value.Int((long) operand.asReal()));
    unary("char->int", Type.CHAR, Type.INT, operand -> new Value.Int(operand.asChar()));
    unary("int->char", Type.INT, Type.CHAR, operand -> new Value.Char(operand.asInt()));
  }

  private static void defineEffects() {
    input("read-int", Type.INT, console -> new Value.Int(console.readInt()));
    input("read-float", Type.FLOAT, console -> new Value.Real(console.readFloat()));
    input("read-bool", Type.BOOL, console -> new Value.Bool(console.readBool()));
    input("read-char", Type.CHAR, console -> new Value.Char(console.readChar()));
    output("print-int", List.of(Type.INT), operands -> Long.toString(operands.get(0).asInt()));
    output(
        "print-bool",
        List.of(Type.BOOL),
        operands -> Printer.bool(operands.get(0).asBool()) + "\n");
    output(
        "print-float",
        List.of(Type.FLOAT, Type.INT),
        operands -> Printer.real(operands.get(0).asReal(), operands.get(1).asInt()));
    output(
        "print-char", List.of(Type.CHAR), operands -> Printer.character(operands.get(0).asChar()));
    output(
        "display-char",
        List.of(Type.CHAR),
        operands -> String.valueOf((char) (operands.get(0).asChar() & 0xFF)));
    timer("timer-start", Console::startTimer);
    timer("timer-stop", Console::stopTimer);
    timer("timer-report", Console::reportTimer);
  }

  private static long divisor(long value) {
    if (value == 0) {
      throw Stop.error("division by zero");
    }
    return value;
  }

  private static double truncate(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  /** Halves go away from zero, unlike in any rounding method of Math. */
  private static double round(double value) {
    double whole = truncate(value);
    return Math.abs(value - whole) >= 0.5 ? whole + Math.signum(value) : whole;
  }

  private static DoubleBinaryOperator ignoringNaN(DoubleBinaryOperator operator) {
    return (left, right) ->
        operator.applyAsDouble(
            Double.isNaN(left) ? right : left, Double.isNaN(right) ? left : right);
  }

  private static void arithmetic(String name, LongBinaryOperator operator) {
    binary(
        name,
        Type.INT,
        Type.INT,
        (left, right) -> new Value.Int(operator.applyAsLong(left.asInt(), right.asInt())));
  }

  private static void floatArithmetic(String name, DoubleBinaryOperator operator) {
    binary(
        name,
        Type.FLOAT,
        Type.FLOAT,
        (left, right) -> new Value.Real(operator.applyAsDouble(left.asReal(), right.asReal())));
  }

  private static void floatFunction(String name, DoubleUnaryOperator operator) {
    unary(
        name,
        Type.FLOAT,
        Type.FLOAT,
        operand -> new Value.Real(operator.applyAsDouble(operand.asReal())));
  }

  private static void comparison(String name, Type operand, BiPredicate<Value, Value> test) {
    binary(name, operand, Type.BOOL, (left, right) -> new Value.Bool(test.test(left, right)));
  }

  private static void unary(String name, Type operand, Type result, UnaryOperator<Value> action) {
    define(name, List.of(operand), result, (operands, console) -> action.apply(operands.get(0)));
  }

  private static void binary(
      String name, Type operand, Type result, BiFunction<Value, Value, Value> action) {
    define(
        name,
        List.of(operand, operand),
        result,
        (operands, console) -> action.apply(operands.get(0), operands.get(1)));
  }

  private static void input(String name, Type result, Function<Console, Value> action) {
    define(name, List.of(), result, (operands, console) -> action.apply(console));
  }

  private static void output(
      String name, List<Type> parameters, Function<List<Value>, String> text) {
    define(
        name,
        parameters,
        Type.UNIT,
        (operands, console) -> {
          console.print(text.apply(operands));
          return Value.UNIT;
        });
  }

  private static void timer(String name, Consumer<Console> action) {
    define(
        name,
        List.of(),
        Type.UNIT,
        (operands, console) -> {
          action.accept(console);
          return Value.UNIT;
        });
  }

  private static void define(
      String name,
      List<Type> parameters,
      Type result,
      BiFunction<List<Value>, Console, Value> action) {
    TABLE.put(name, new Primitive(new Type.Function(parameters, result), action));
  }
}
