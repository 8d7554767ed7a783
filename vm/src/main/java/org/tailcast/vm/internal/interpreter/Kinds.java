package org.tailcast.vm.internal.interpreter;

import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.value.Representation;

/** Which kind of {@link Action} does the work of an opcode. */
final class Kinds {
  private Kinds() {}

  /** For the opcodes whose translation needs to know no more than this. */
  static int of(Opcode opcode) {
    return switch (opcode) {
      case ADD -> Action.ADD;
      case SUBTRACT -> Action.SUBTRACT;
      case MULTIPLY -> Action.MULTIPLY;
      case DIVIDE -> Action.DIVIDE;
      case REMAINDER -> Action.REMAINDER;
      case SHIFT_LEFT -> Action.SHIFT_LEFT;
      case SHIFT_RIGHT -> Action.SHIFT_RIGHT;
      case AND -> Action.AND;
      case OR -> Action.OR;
      case XOR -> Action.XOR;
      case EQUAL -> Action.EQUAL;
      case FLOAT_ADD -> Action.FLOAT_ADD;
      case FLOAT_SUBTRACT -> Action.FLOAT_SUBTRACT;
      case FLOAT_MULTIPLY -> Action.FLOAT_MULTIPLY;
      case FLOAT_DIVIDE -> Action.FLOAT_DIVIDE;
      case FLOAT_LESS -> Action.FLOAT_LESS;
      case FLOAT_LESS_EQUAL -> Action.FLOAT_LESS_EQUAL;
      case FLOAT_EQUAL -> Action.FLOAT_EQUAL;
      case FLOAT_GREATER_EQUAL -> Action.FLOAT_GREATER_EQUAL;
      case FLOAT_GREATER -> Action.FLOAT_GREATER;
      case IS -> Action.IS;
      case FIRST -> Action.FIRST;
      case SECOND -> Action.SECOND;
      case CAST -> Action.CAST;
      case LESS, GREATER_EQUAL -> Action.LESS;
      case LESS_EQUAL, GREATER -> Action.LESS_EQUAL;
      case RECORD_GET, RECORD_FIELD, REF, REF_GET, ARRAY_LENGTH, PACKET_VALUE -> Action.UNARY;
      case SAME,
          WAITS,
          IS_PACKET,
          ORDER_LESS,
          ORDER_LESS_EQUAL,
          ORDER_GREATER_EQUAL,
          ORDER_GREATER ->
          Action.COMPARE;
      case PAIR,
          ARRAY_MAKE,
          ARRAY_GET,
          NUMBER_ADD,
          NUMBER_SUBTRACT,
          NUMBER_MULTIPLY,
          NUMBER_DIVIDE,
          NUMBER_REMAINDER ->
          Action.COMBINE;
      case FLOAT_REMAINDER,
          FLOAT_MIN,
          FLOAT_MAX,
          FLOAT_POWER,
          TO_FLOAT,
          FLOAT_TO_INT,
          FLOAT_SQRT,
          FLOAT_EXP,
          FLOAT_LOG,
          FLOAT_SIN,
          FLOAT_COS,
          FLOAT_TAN,
          FLOAT_ASIN,
          FLOAT_ACOS,
          FLOAT_ATAN,
          FLOAT_ROUND,
          FLOAT_FLOOR,
          FLOAT_CEILING,
          FLOAT_TRUNCATE ->
          Action.CALCULATE;
      default -> Action.OTHER;
    };
  }

  /** Whether the opcode gives 1 where the test of its kind does not hold. */
  static boolean isNegated(Opcode opcode) {
    return opcode == Opcode.GREATER_EQUAL || opcode == Opcode.GREATER;
  }

  static int get(Representation element) {
    return switch (element) {
      case INT -> Action.GET_INT;
      case FLOAT -> Action.GET_FLOAT;
      case REFERENCE -> Action.GET_REFERENCE;
    };
  }

  static int set(Representation element) {
    return switch (element) {
      case INT -> Action.SET_INT;
      case FLOAT -> Action.SET_FLOAT;
      case REFERENCE -> Action.SET_REFERENCE;
    };
  }

  static boolean isTest(int kind) {
    return Action.LESS <= kind && kind <= Action.COMPARE;
  }

  static boolean commutes(int kind) {
    return switch (kind) {
      case Action.ADD,
          Action.MULTIPLY,
          Action.AND,
          Action.OR,
          Action.XOR,
          Action.FLOAT_ADD,
          Action.FLOAT_MULTIPLY ->
          true;
      default -> false;
    };
  }
}
