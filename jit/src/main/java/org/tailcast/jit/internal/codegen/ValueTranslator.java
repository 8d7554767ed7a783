package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.List;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.Combinator;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.QuickBuiltins;
import org.tailcast.vm.internal.value.RefCell;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Selector;
import org.tailcast.vm.internal.value.Shape;

/** Translates the instructions on tagged values. */
final class ValueTranslator {
  private static final String OBJECT = Names.OBJECT;
  private static final String UNARY = "(" + OBJECT + ")" + OBJECT;
  private static final String BINARY = "(" + OBJECT + OBJECT + ")" + OBJECT;

  private ValueTranslator() {}

  /** Returns false, having written nothing, if the instruction is of another kind. */
  static boolean translate(Code code, Operation operation) {
    switch (operation.opcode()) {
      case WRAP -> code.box(operation.popped());
      case UNWRAP -> code.unbox(operation.pushed());
      case LITERAL, TYPE_VALUE, CAST_VALUE -> code.pushConstant(operation.datum(), Object.class);
      case IS -> {
        code.pushConstant(operation.test(), TypeTest.class);
        code.visitInsn(SWAP);
        code.callVirtual(TypeTest.class, "test", "(" + OBJECT + ")Z");
        code.visitInsn(I2L);
      }
      case PAIR -> code.callStatic(Pair.class, "of", BINARY);
      case FIRST -> code.callStatic(Pair.class, "first", UNARY);
      case SECOND -> code.callStatic(Pair.class, "second", UNARY);
      case RECORD_GET -> {
        code.pushConstant(operation.selector(), Selector.class);
        code.visitInsn(SWAP);
        code.callVirtual(Selector.class, "select", UNARY);
      }
      case RECORD_FIELD -> {
        code.pushConstant(operation.shape(), Shape.class);
        code.pushInt(operation.place());
        code.callStatic(
            Selector.class,
            "select",
            "(" + OBJECT + Shape.class.descriptorString() + "I)" + OBJECT);
      }
      case REF -> code.callStatic(RefCell.class, "of", UNARY);
      case REF_GET -> code.callStatic(RefCell.class, "get", UNARY);
      case REF_SET -> code.callStatic(RefCell.class, "set", "(" + OBJECT + OBJECT + ")V");
      case ARRAY_MAKE -> code.callStatic(ArrayCell.class, "make", BINARY);
      case ARRAY_GET -> code.callStatic(ArrayCell.class, "get", BINARY);
      case ARRAY_SET ->
          code.callStatic(ArrayCell.class, "set", "(" + OBJECT + OBJECT + OBJECT + ")V");
      case ARRAY_LENGTH -> code.callStatic(ArrayCell.class, "length", UNARY);
      case SAME -> compare(code, Data.class, "same");
      case WAITS -> compare(code, Entry.class, "waits");
      case NUMBER_ADD -> code.callStatic(Numbers.class, "add", BINARY);
      case NUMBER_SUBTRACT -> code.callStatic(Numbers.class, "subtract", BINARY);
      case NUMBER_MULTIPLY -> code.callStatic(Numbers.class, "multiply", BINARY);
      case NUMBER_DIVIDE -> code.callStatic(Numbers.class, "divide", BINARY);
      case NUMBER_REMAINDER -> code.callStatic(Numbers.class, "remainder", BINARY);
      case ORDER_LESS -> compare(code, Numbers.class, "less");
      case ORDER_LESS_EQUAL -> compare(code, Numbers.class, "lessEqual");
      case ORDER_GREATER_EQUAL -> compare(code, Numbers.class, "greaterEqual");
      case ORDER_GREATER -> compare(code, Numbers.class, "greater");
      case RECORD, RECORD_WITH, ARRAY, BUILTIN, SHOW, THUNK, TYPE_MAKE, CAST_MAKE, CAST_DELAY ->
          combine(code, operation);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void compare(Code code, Class<?> owner, String method) {
    code.callStatic(owner, method, "(" + OBJECT + OBJECT + ")Z");
    code.visitInsn(I2L);
  }

  static void combine(Code code, Operation operation) {
    List<Representation> operands = operation.effect().pops();
    Code helper = code.owner.helper("combine", "(" + Names.descriptors(operands) + ")" + OBJECT);
    helper.pushConstant(QuickBuiltins.of(operation.combinator()), Combinator.class);
    helper.loadBoxed(operands, 0);
    helper.callVirtual(Combinator.class, "apply", "(" + Names.OBJECTS + ")" + OBJECT);
    helper.endReturning(Representation.REFERENCE);
    code.call(helper);
  }
}
