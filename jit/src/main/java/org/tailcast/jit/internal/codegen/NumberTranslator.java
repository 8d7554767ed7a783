package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LXOR;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.value.Arithmetic;

/** Translates arithmetic and comparisons. */
final class NumberTranslator {
  private NumberTranslator() {}

  /** Returns false, having written nothing, if the opcode is not arithmetic. */
  static boolean arithmetic(Code code, Opcode opcode) {
    switch (opcode) {
      case ADD -> code.visitInsn(LADD);
      case SUBTRACT -> code.visitInsn(LSUB);
      case MULTIPLY -> code.visitInsn(LMUL);
      case DIVIDE -> code.callStatic(Arithmetic.class, "divide", "(JJ)J");
      case REMAINDER -> code.callStatic(Arithmetic.class, "remainder", "(JJ)J");
      case SHIFT_LEFT, SHIFT_RIGHT -> {
        code.visitInsn(L2I);
        code.visitInsn(opcode == Opcode.SHIFT_LEFT ? LSHL : LSHR);
      }
      case AND -> code.visitInsn(LAND);
      case OR -> code.visitInsn(LOR);
      case XOR -> code.visitInsn(LXOR);
      case TO_FLOAT -> code.visitInsn(L2D);
      case FLOAT_ADD -> code.visitInsn(DADD);
      case FLOAT_SUBTRACT -> code.visitInsn(DSUB);
      case FLOAT_MULTIPLY -> code.visitInsn(DMUL);
      case FLOAT_DIVIDE -> code.visitInsn(DDIV);
      case FLOAT_REMAINDER -> code.visitInsn(DREM);
      case FLOAT_MIN -> code.callStatic(Arithmetic.class, "min", "(DD)D");
      case FLOAT_MAX -> code.callStatic(Arithmetic.class, "max", "(DD)D");
      case FLOAT_POWER -> code.callStatic(Arithmetic.class, "power", "(DD)D");
      case FLOAT_TO_INT -> code.visitInsn(D2L);
      case FLOAT_NEGATE -> code.visitInsn(DNEG);
      case FLOAT_ABS -> math(code, "abs");
      case FLOAT_SQRT -> math(code, "sqrt");
      case FLOAT_EXP -> math(code, "exp");
      case FLOAT_LOG -> math(code, "log");
      case FLOAT_SIN -> math(code, "sin");
      case FLOAT_COS -> math(code, "cos");
      case FLOAT_TAN -> math(code, "tan");
      case FLOAT_ASIN -> math(code, "asin");
      case FLOAT_ACOS -> math(code, "acos");
      case FLOAT_ATAN -> math(code, "atan");
      case FLOAT_FLOOR -> math(code, "floor");
      case FLOAT_CEILING -> math(code, "ceil");
      case FLOAT_ROUND -> code.callStatic(Arithmetic.class, "round", "(D)D");
      case FLOAT_TRUNCATE -> code.callStatic(Arithmetic.class, "truncate", "(D)D");
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void math(Code code, String function) {
    code.callStatic(Math.class, function, "(D)D");
  }

  static boolean isComparison(Opcode opcode) {
    return branch(opcode, true) != Opcodes.NOP;
  }

  /** Pushes 1 or 0. */
  static void compare(Code code, Opcode comparison) {
    Label fails = new Label();
    Label end = new Label();
    jumpIf(code, comparison, false, fails);
    code.pushLong(1);
    code.visitJumpInsn(GOTO, end);
    code.visitLabel(fails);
    code.pushLong(0);
    code.visitLabel(end);
  }

  static void jumpIf(Code code, Opcode comparison, boolean outcome, Label target) {
    // The two float comparisons differ in what a NaN gives; it must make every test false.
    code.visitInsn(
        switch (comparison) {
          case FLOAT_LESS, FLOAT_LESS_EQUAL -> DCMPG;
          case FLOAT_EQUAL, FLOAT_GREATER_EQUAL, FLOAT_GREATER -> DCMPL;
          default -> LCMP;
        });
    code.visitJumpInsn(branch(comparison, outcome), target);
  }

  private static int branch(Opcode comparison, boolean outcome) {
    return switch (comparison) {
      case LESS, FLOAT_LESS -> outcome ? IFLT : IFGE;
      case LESS_EQUAL, FLOAT_LESS_EQUAL -> outcome ? IFLE : IFGT;
      case EQUAL, FLOAT_EQUAL -> outcome ? IFEQ : IFNE;
      case GREATER_EQUAL, FLOAT_GREATER_EQUAL -> outcome ? IFGE : IFLT;
      case GREATER, FLOAT_GREATER -> outcome ? IFGT : IFLE;
      default -> Opcodes.NOP;
    };
  }
}
