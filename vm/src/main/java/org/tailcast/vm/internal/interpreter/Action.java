package org.tailcast.vm.internal.interpreter;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/**
 * An instruction of the form that the interpreter runs. It names <i>registers</i>, which are the
 * positions in a call's window: its slots, then its operands. It also names what runs next, so a
 * jump costs nothing.
 *
 * <p>A kind that is named after an opcode computes the same. Kinds are ints because a switch on an
 * enum costs two more loads. They lie far apart so that HotSpot tests for the likeliest first,
 * which is faster than the one jump through a table that all actions would share.
 */
@SuppressWarnings("NullAway.Init") // The translator sets what the kind needs.
public final class Action {
  // From numbers to a number. A move copies its right operand.
  static final int MOVE = 0;
  static final int ADD = 20;
  static final int SUBTRACT = 40;
  static final int MULTIPLY = 60;
  static final int DIVIDE = 80;
  static final int REMAINDER = 100;
  static final int SHIFT_LEFT = 120;
  static final int SHIFT_RIGHT = 140;
  static final int AND = 160;
  static final int OR = 180;
  static final int XOR = 200;
  static final int FLOAT_ADD = 220;
  static final int FLOAT_SUBTRACT = 240;
  static final int FLOAT_MULTIPLY = 260;
  static final int FLOAT_DIVIDE = 280;
  static final int CALCULATE = 300;

  // Tests, which go on at the target if they hold.
  static final int LESS = 320;
  static final int LESS_EQUAL = 340;
  static final int EQUAL = 360;
  static final int FLOAT_LESS = 380;
  static final int FLOAT_LESS_EQUAL = 400;
  static final int FLOAT_EQUAL = 420;
  static final int FLOAT_GREATER_EQUAL = 440;
  static final int FLOAT_GREATER = 460;
  static final int IS = 480;
  static final int COMPARE = 500;

  // On references. A write to a vector takes its value from the register `to`.
  static final int MOVE_REFERENCE = 520;
  static final int GET_INT = 540;
  static final int GET_FLOAT = 560;
  static final int GET_REFERENCE = 580;
  static final int SET_INT = 600;
  static final int SET_FLOAT = 620;
  static final int SET_REFERENCE = 640;
  static final int FIELD_NUMBER = 660;
  static final int FIELD_REFERENCE = 680;
  static final int PACK = 700;
  static final int FIRST = 720;
  static final int SECOND = 740;
  static final int UNARY = 750;
  static final int COMBINE = 760;
  static final int CAST = 780;
  static final int GLOBAL = 800;

  /** Any other instruction that stays in the call. Its operands are in a row from {@code left}. */
  static final int OTHER = 820;

  // What a call passes is in a row from the register `window`, which is 0 for a tail call.
  static final int CALL = 840;
  static final int CALL_DIRECT = 860;
  static final int TAILCALL = 880;
  static final int TAILCALL_DIRECT = 900;
  static final int ATTEMPT = 910;
  static final int FORCE = 920;
  static final int RAISE = 930;
  static final int RETURN = 940;
  static final int RETURN_REFERENCE = 960;

  /** Composes a cast into the pending one. */
  static final int PEND = 980;

  /** A backward jump that counts its rounds for the JVM tier. */
  static final int LOOP = 1000;

  /** Does nothing. Only a loop with an empty body has to run one. */
  static final int JUMP = 1020;

  /** Stands before a call or a backward jump, in a run that counts them or can be stopped. */
  static final int CHECKPOINT = 1040;

  /** Stands before each instruction of a run that is traced or stepped. */
  static final int WATCH = 1060;

  /** Stands before an instruction that a profile counts, whose operands start at {@code left}. */
  static final int PROFILE = 1080;

  final int kind;

  /** The instruction that a failure here is reported at. */
  public final Operation operation;

  /** The call that it is part of, if that was replaced by the code of its callee. */
  @Nullable Operation inlinedAt;

  /**
   * Of the result that a call expects or a return gives. An attempt leaves it null, so that no
   * return to a handler is a plain one.
   */
  Representation result;

  int to;
  int left;

  /** A number on the right is {@code register & mask | constant}, which needs no branch. */
  int right;

  long mask;
  long constant;

  /** A reference on the right is this, if there is one, and else is in the register. */
  @Nullable Object datum;

  public int window;
  InterpretedRoutine callee;

  /** Of the block that a field is taken from. The place of the field is on the right. */
  Layout layout;

  Action next;
  Action target;

  Action(int kind, Operation operation) {
    this.kind = kind;
    this.operation = operation;
  }

  /** Whether the frame of this call is a handler. */
  public boolean handles() {
    return kind == ATTEMPT;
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
