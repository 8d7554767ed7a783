package org.tailcast.jit.internal.codegen;

import java.util.function.ObjIntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.runtime.Handlers;
import org.tailcast.vm.internal.value.Raised;
import org.tailcast.vm.internal.value.Representation;

/** Translates the instructions on exceptions. A raise is a throw, and a handler is a catch. */
final class HandlerTranslator {
  private static final String OBJECT = Names.OBJECT;
  private static final String RAISED = Raised.class.descriptorString();

  private HandlerTranslator() {}

  /** Returns false, having written nothing, if the instruction is of another kind. */
  static boolean translate(Code code, Handlers handlers, Operation operation) {
    switch (operation.opcode()) {
      case RAISE -> {
        code.pushConstant(handlers, Handlers.class);
        code.visitInsn(Opcodes.SWAP);
        code.pushConstant(operation, Operation.class);
        code.callVirtual(
            Handlers.class,
            "raise",
            "(" + OBJECT + Operation.class.descriptorString() + ")" + RAISED);
        code.visitInsn(Opcodes.ATHROW);
      }
      case RERAISE -> {
        asPacket(code);
        code.visitInsn(Opcodes.ATHROW);
      }
      case IS_PACKET -> {
        code.visitTypeInsn(Opcodes.INSTANCEOF, Names.internal(Raised.class));
        code.visitInsn(Opcodes.I2L);
      }
      case PACKET_VALUE -> {
        asPacket(code);
        code.callVirtual(Raised.class, "value", "()" + OBJECT);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void asPacket(Code code) {
    code.callStatic(Raised.class, "of", "(" + OBJECT + ")" + RAISED);
  }

  /**
   * A method that makes a call under a handler. The catch cannot be in the caller's own method,
   * whose operands the JVM would drop.
   *
   * @param call finds the arguments and the word on the stack; its second argument is the local
   *     with the word
   */
  static Code attempt(
      ClassBuilder owner, Handlers handlers, Signature signature, ObjIntConsumer<Code> call) {
    Code helper = owner.helper("attempt", Names.call(signature));
    int word = Code.words(signature.parameters());
    int count = word + Code.words(Representation.INT);
    Label start = new Label();
    Label end = new Label();
    Label caught = new Label();
    helper.visitTryCatchBlock(start, end, caught, Names.internal(Raised.class));
    helper.pushConstant(handlers, Handlers.class);
    helper.callVirtual(Handlers.class, "count", "()I");
    helper.visitVarInsn(Opcodes.ISTORE, count);
    setCount(helper, handlers, count, 1);
    helper.visitLabel(start);
    helper.load(Representation.INT, helper.loadAll(signature.parameters(), 0));
    call.accept(helper, word);
    helper.visitLabel(end);
    setCount(helper, handlers, count, 0);
    helper.returnValue(Representation.REFERENCE);
    helper.visitLabel(caught);
    setCount(helper, handlers, count, 0);
    helper.pushConstant(handlers, Handlers.class);
    helper.visitInsn(Opcodes.SWAP);
    helper.callVirtual(Handlers.class, "locate", "(" + RAISED + ")" + OBJECT);
    helper.endReturning(Representation.REFERENCE);
    return helper;
  }

  private static void setCount(Code code, Handlers handlers, int local, int more) {
    code.pushConstant(handlers, Handlers.class);
    code.visitVarInsn(Opcodes.ILOAD, local);
    code.pushInt(more);
    code.visitInsn(Opcodes.IADD);
    code.callVirtual(Handlers.class, "setCount", "(I)V");
  }
}
