package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.tailcast.jit.internal.ir.Convention;
import org.tailcast.jit.internal.ir.StackValues;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.value.Representation;

/**
 * Translates the instructions that make and take {@link Split} values. The reference is on the
 * JVM's stack, and the bits are constant or in a local. A value that its taker wants whole is boxed
 * as soon as it is made.
 */
final class SplitTranslator {
  private static final int LOOK_AHEAD = 32;
  private static final Representation INT = Representation.INT;
  private static final Representation REFERENCE = Representation.REFERENCE;
  private static final String OBJECT = Names.OBJECT;
  private static final String OPERANDS = "(" + OBJECT + OBJECT + "JJ)";

  private final Linkage linkage;
  private final Convention convention;
  private final Code code;
  private final Frame frame;
  private final boolean returnsSplit;

  SplitTranslator(Linkage linkage, Code code, Frame frame) {
    this.linkage = linkage;
    convention = linkage.convention();
    this.code = code;
    this.frame = frame;
    returnsSplit = convention.splits(frame.result()) && !frame.keepsPendingCast();
  }

  /** Returns false, having written nothing, if the instruction has nothing to do with splitting. */
  boolean translate(Operation operation) {
    Opcode opcode = operation.opcode();
    if (!convention.splits(REFERENCE)) {
      return false;
    } else if (Convention.isArithmetic(opcode)) {
      arithmetic(operation);
    } else if (Convention.isComparison(opcode)) {
      code.markSite(operation);
      combine(operation, method(opcode), "Z");
      code.visitInsn(I2L);
    } else if (opcode == Opcode.IS) {
      test(operation);
    } else if (opcode == Opcode.ARRAY_GET) {
      readElement(operation);
    } else if (opcode == Opcode.ARRAY_SET) {
      code.markSite(operation);
      pushBits(operation, 1);
      pushBits(operation, 2);
      code.callStatic(SplitArrays.class, "set", "(" + OBJECT + OBJECT + OBJECT + "JJ)V");
    } else if (opcode == Opcode.LOAD && isSplitSlot(operation)) {
      load(operation);
    } else if (opcode == Opcode.STORE && isSplitSlot(operation)) {
      code.store(REFERENCE, frame.local(operation.routine(), operation.place()));
      pushBits(operation, 0);
      code.store(INT, frame.bitsOfSlot(operation.routine(), operation.place()));
    } else if (isNumeral(operation) && isKeptSplit(operation)) {
      numeral(operation);
    } else {
      return false;
    }
    return true;
  }

  private static String method(Opcode opcode) {
    return switch (opcode) {
      case NUMBER_ADD -> "add";
      case NUMBER_SUBTRACT -> "subtract";
      case NUMBER_MULTIPLY -> "multiply";
      case NUMBER_DIVIDE -> "divide";
      case NUMBER_REMAINDER -> "remainder";
      case ORDER_LESS -> "less";
      case ORDER_LESS_EQUAL -> "lessEqual";
      case ORDER_GREATER_EQUAL -> "greaterEqual";
      case ORDER_GREATER -> "greater";
      default -> "same";
    };
  }

  private void arithmetic(Operation operation) {
    code.markSite(operation);
    code.visitInsn(DUP2);
    combine(operation, method(operation.opcode()) + "Bits", "J");
    int bits = frame.bitsOnStack(values(operation).depth(operation) + 2);
    code.store(INT, bits);
    combine(operation, method(operation.opcode()), OBJECT);
    code.load(INT, bits);
    keepOrBox(operation);
  }

  private void combine(Operation operation, String method, String result) {
    pushBits(operation, 0);
    pushBits(operation, 1);
    code.callStatic(Split.class, method, OPERANDS + result);
  }

  private void test(Operation operation) {
    Code helper = code.owner.helper("test", "(" + OBJECT + "J)Z");
    Label other = new Label();
    helper.pushConstant(operation.test(), TypeTest.class);
    helper.load(REFERENCE, 0);
    helper.visitJumpInsn(IFNONNULL, other);
    helper.load(INT, 1);
    helper.callVirtual(TypeTest.class, "testInteger", "(J)Z");
    helper.visitInsn(IRETURN);
    helper.visitLabel(other);
    helper.load(REFERENCE, 0);
    helper.load(INT, 1);
    SplitCode.box(helper);
    helper.callVirtual(TypeTest.class, "test", "(" + OBJECT + ")Z");
    helper.visitInsn(IRETURN);
    helper.end();
    code.markSite(operation);
    pushBits(operation, 0);
    code.call(helper);
    code.visitInsn(I2L);
  }

  private void readElement(Operation read) {
    code.markSite(read);
    pushBits(read, 1);
    code.pushConstant(linkage.splitCode().results, Split.class);
    code.callStatic(
        SplitArrays.class,
        "get",
        "(" + OBJECT + OBJECT + "J" + Split.class.descriptorString() + ")" + OBJECT);
    takeResult(read);
  }

  private void takeResult(Operation source) {
    code.pushConstant(linkage.splitCode().results, Split.class);
    code.visitFieldInsn(GETFIELD, Names.internal(Split.class), "result", "J");
    keepOrBox(source);
  }

  private void load(Operation load) {
    code.load(REFERENCE, frame.local(load.routine(), load.place()));
    if (!isKeptSplit(load) || !values(load).isSoleSource(load)) {
      code.load(INT, frame.bitsOfSlot(load.routine(), load.place()));
      keepOrBox(load);
    }
    if (!isKeptSplit(load) && isWantedWholeNext(load)) {
      code.visitInsn(DUP);
      code.store(REFERENCE, frame.local(load.routine(), load.place()));
    }
  }

  /** Whether a box is worth keeping, because the slot's next load would make another. */
  private boolean isWantedWholeNext(Operation load) {
    int end = Math.min(load.index() + LOOK_AHEAD, load.routine().function().code().size());
    for (int index = load.index() + 1; index < end; index++) {
      Operation next = load.routine().operation(index);
      if (next.opcode() == Opcode.LOAD && next.place() == load.place()) {
        return !isKeptSplit(next);
      }
    }
    return false;
  }

  private void numeral(Operation literal) {
    if (literal.datum() instanceof Long) {
      code.visitInsn(ACONST_NULL);
    } else {
      code.pushConstant(Split.FLOAT, Object.class);
    }
    if (!values(literal).isSoleSource(literal)) {
      code.pushLong(bitsOf(literal));
      keepOrBox(literal);
    }
  }

  /** Follows any instruction that {@link #translate} has left to others. */
  void afterOther(Operation operation) {
    if (!operation.opcode().pushes() || !convention.splits(operation.pushed())) {
      return;
    }
    if (isCall(operation)) {
      takeResult(operation);
    } else if (isKeptSplit(operation) && mayBeBoxed(operation)) {
      code.visitInsn(DUP);
      SplitCode.bitsOf(code);
      keepOrBox(operation);
      SplitCode.referenceOf(code);
    } else if (hasBits(operation)) {
      code.pushLong(0);
      keepOrBox(operation);
    }
  }

  /** Follows the arguments of a call with the bits of those that it passes split. */
  void pushArgumentBits(Operation call) {
    for (int position : splitOperands(call)) {
      pushBits(call, position);
    }
  }

  /** Leaves the bits of the value that is about to be returned where the caller will look. */
  void beforeReturn(Operation exit) {
    if (returnsSplit && hasBits(values(exit).source(exit, 0))) {
      code.pushConstant(linkage.splitCode().results, Split.class);
      pushBits(exit, 0);
      code.visitFieldInsn(PUTFIELD, Names.internal(Split.class), "result", "J");
    }
  }

  private void keepOrBox(Operation source) {
    if (isKeptSplit(source)) {
      code.store(INT, frame.bitsOnStack(values(source).depth(source)));
    } else {
      SplitCode.box(code);
    }
  }

  private void pushBits(Operation operation, int position) {
    StackValues values = values(operation);
    Operation source = values.source(operation, position);
    if (!hasBits(source)) {
      code.pushLong(0);
    } else if (values.isSoleSource(source) && isNumeral(source)) {
      code.pushLong(bitsOf(source));
    } else if (values.isSoleSource(source)
        && source.opcode() == Opcode.LOAD
        && isSplitSlot(source)) {
      code.load(INT, frame.bitsOfSlot(source.routine(), source.place()));
    } else {
      code.load(INT, frame.bitsOnStack(values.depth(source)));
    }
  }

  /** False if the value that an instruction pushes is sure to be whole. */
  private boolean hasBits(Operation source) {
    return isKeptSplit(source)
        && (!values(source).isSoleSource(source)
            || isNumeral(source)
            || isCall(source)
            || source.opcode() == Opcode.ARRAY_GET
            || mayBeBoxed(source)
            || Convention.isArithmetic(source.opcode())
            || (source.opcode() == Opcode.LOAD && isSplitSlot(source)));
  }

  private boolean isKeptSplit(Operation source) {
    for (StackValues.Use use : values(source).uses(source)) {
      if (!takesSplit(use.operation(), use.position())) {
        return false;
      }
    }
    return true;
  }

  private boolean takesSplit(Operation operation, int position) {
    return switch (operation.opcode()) {
      case IS, DROP -> true;
      case ARRAY_GET, ARRAY_SET -> position > 0;
      case STORE -> isSplitSlot(operation);
      case RETURN -> returnsSplit;
      default ->
          (isCall(operation) || operation.opcode().isTailCall())
              ? splitOperands(operation).contains(position)
              : Convention.isArithmetic(operation.opcode())
                  || Convention.isComparison(operation.opcode());
    };
  }

  private List<Integer> splitOperands(Operation call) {
    if (Convention.isDirect(call)) {
      return convention.splitArguments(call.callee());
    }
    List<Integer> positions = new ArrayList<>();
    for (int argument : convention.splitArguments(call.signature())) {
      positions.add(argument + 1);
    }
    return positions;
  }

  /** A loop shares its slots with the interpreter, which keeps them whole. */
  private boolean isSplitSlot(Operation access) {
    return !frame.isLoop() && convention.splitSlots(access.routine()).get(access.place());
  }

  /** Whether an instruction is one that is likely to push a boxed integer. */
  private boolean mayBeBoxed(Operation source) {
    return switch (source.opcode()) {
      case LOAD -> !isSplitSlot(source) && isCalculatedWith(source);
      case GLOBAL, FIRST, SECOND, FIELD, VECTOR_GET, CAST, BUILTIN, WRAP -> true;
      case RECORD_GET, RECORD_FIELD, REF_GET, ARRAY_LENGTH, PACKET_VALUE -> true;
      default -> false;
    };
  }

  private boolean isCalculatedWith(Operation source) {
    for (StackValues.Use use : values(source).uses(source)) {
      if (Convention.isArithmetic(use.operation().opcode())
          || use.operation().opcode() == Opcode.ARRAY_GET
          || use.operation().opcode() == Opcode.ARRAY_SET
          || Convention.isComparison(use.operation().opcode())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCall(Operation operation) {
    return operation.opcode() == Opcode.CALL
        || operation.opcode() == Opcode.CALL_DIRECT
        || operation.opcode() == Opcode.ATTEMPT;
  }

  private static boolean isNumeral(Operation operation) {
    return operation.opcode() == Opcode.LITERAL
        && (operation.datum() instanceof Long || operation.datum() instanceof Double);
  }

  private static long bitsOf(Operation numeral) {
    return numeral.datum() instanceof Double real
        ? Double.doubleToRawLongBits(real)
        : (Long) numeral.datum();
  }

  private StackValues values(Operation operation) {
    return convention.values(operation.routine());
  }
}
