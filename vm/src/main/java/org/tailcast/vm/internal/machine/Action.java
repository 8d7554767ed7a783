package org.tailcast.vm.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.values.Layout;
import org.tailcast.vm.internal.values.Representation;

/**
 * An instruction of the form that the interpreter runs. It names <i>registers</i>, which are the
 * positions in a call's window: its slots, then its operands. It also names what runs next, so a
 * jump costs nothing.
 *
 * <p>A kind that is named after an opcode computes the same. Kinds are ints because a switch on an
 * enum costs two more loads.
 */
@SuppressWarnings("NullAway.Init") // The translator sets what the kind needs.
final class Action {
  // From numbers to a number. A move copies its right operand.
  static final int MOVE = 0;
  static final int ADD = 1;
  static final int SUBTRACT = 2;
  static final int MULTIPLY = 3;
  static final int DIVIDE = 4;
  static final int REMAINDER = 5;
  static final int SHIFT_LEFT = 6;
  static final int SHIFT_RIGHT = 7;
  static final int AND = 8;
  static final int OR = 9;
  static final int XOR = 10;
  static final int FLOAT_ADD = 11;
  static final int FLOAT_SUBTRACT = 12;
  static final int FLOAT_MULTIPLY = 13;
  static final int FLOAT_DIVIDE = 14;
  static final int CALCULATE = 15;

  // Tests, which go on at the target if they hold.
  static final int LESS = 16;
  static final int LESS_EQUAL = 17;
  static final int EQUAL = 18;
  static final int FLOAT_LESS = 19;
  static final int FLOAT_LESS_EQUAL = 20;
  static final int FLOAT_EQUAL = 21;
  static final int FLOAT_GREATER_EQUAL = 22;
  static final int FLOAT_GREATER = 23;
  static final int IS = 24;
  static final int COMPARE = 25;

  // On references. A write to a vector takes its value from the register `to`.
  static final int MOVE_REFERENCE = 26;
  static final int GET_INT = 27;
  static final int GET_FLOAT = 28;
  static final int GET_REFERENCE = 29;
  static final int SET_INT = 30;
  static final int SET_FLOAT = 31;
  static final int SET_REFERENCE = 32;
  static final int FIELD_NUMBER = 33;
  static final int FIELD_REFERENCE = 34;
  static final int PACK = 35;
  static final int FIRST = 36;
  static final int SECOND = 37;
  static final int COMBINE = 38;
  static final int CAST = 39;
  static final int GLOBAL = 40;

  /** Any other instruction that stays in the call. Its operands are in a row from {@code left}. */
  static final int OTHER = 41;

  // What a call passes is in a row from the register `window`, which is 0 for a tail call.
  static final int CALL = 42;
  static final int CALL_DIRECT = 43;
  static final int TAILCALL = 44;
  static final int TAILCALL_DIRECT = 45;
  static final int FORCE = 46;
  static final int RETURN = 47;
  static final int RETURN_REFERENCE = 48;

  /** Composes a cast into the pending one. */
  static final int PEND = 49;

  /** A backward jump that counts its rounds for the JVM tier. */
  static final int LOOP = 50;

  /** Does nothing. Only a loop with an empty body has to run one. */
  static final int JUMP = 51;

  /** Stands before a call or a backward jump, in a run that counts them or can be cancelled. */
  static final int CHECKPOINT = 52;

  /** Stands before each instruction of a run that is traced. */
  static final int WATCH = 53;

  final int kind;

  /** The instruction that a failure here is reported at. */
  final Operation operation;

  /** Of the result that a call expects or a return gives. */
  Representation result;

  int to;
  int left;

  /** A number on the right is {@code register & mask | constant}, which needs no branch. */
  int right;

  long mask;
  long constant;

  /** A reference on the right is this, if there is one, and else is in the register. */
  @Nullable Object datum;

  int window;
  Routine callee;

  /** Of the block that a field is taken from. The place of the field is on the right. */
  Layout layout;

  Action next;
  Action target;

  Action(int kind, Operation operation) {
    this.kind = kind;
    this.operation = operation;
  }

  long rightNumber(long[] numbers, int base) {
    return (numbers[base + right] & mask) | constant;
  }

  Object rightReference(Object[] references, int base) {
    return datum == null ? references[base + right] : datum;
  }

  Action branch(boolean holds) {
    return holds ? target : next;
  }
}
