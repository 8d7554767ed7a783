package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.POP;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.runtime.Calls;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Representation;

/**
 * Generates the call of a function value. Each site gets methods of its own, so that HotSpot sees
 * which functions it calls, inlines them, and does away with the boxes.
 */
final class ValueCall {
  static final String BOXED_CALL = "(" + Names.OBJECT + Names.OBJECTS + "J)" + Names.OBJECT;

  private static final Representation REFERENCE = Representation.REFERENCE;
  private static final String OBJECT = Names.OBJECT;
  private static final String CAST = Cast.class.descriptorString();
  private static final String ENTRY = Entry.class.descriptorString();

  private ValueCall() {}

  /**
   * Takes the function, the arguments and the word. A closure of the very signature is unboxed.
   *
   * @param resume what to pass the result and the word to, if the callee was anything else
   */
  static Code helper(
      ClassBuilder owner, Linkage linkage, Signature signature, @Nullable Code resume) {
    Signature widened = linkage.convention().widened(signature);
    Code boxed = boxedHelper(owner, linkage.run().calls(), signature);
    Code plain = plainHelper(owner, boxed, linkage, signature, resume);
    Code code = owner.helper("call", Names.closureCall(widened));
    callIfCallable(code, Block.class, widened);
    // HotSpot inlines only so deep, so a cast function does not go by way of the plain helper.
    Label wrapped = new Label();
    code.load(REFERENCE, 0);
    code.visitTypeInsn(INSTANCEOF, Names.internal(Block.class));
    code.visitJumpInsn(IFEQ, wrapped);
    loadParameters(code, widened);
    code.call(plain);
    code.returnValue(signature.result());
    code.visitLabel(wrapped);
    endWithBoxedCall(code, boxed, linkage, signature, resume);
    return code;
  }

  private static void endWithBoxedCall(
      Code code, Code boxed, Linkage linkage, Signature signature, @Nullable Code resume) {
    SplitCode.narrow(code, signature, linkage.convention().splitArguments(signature), 1);
    loadParameters(code, signature);
    code.call(boxed);
    linkage.splitCode().splitResult(code, signature.result());
    if (resume != null) {
      code.load(Representation.INT, 1 + Code.words(signature.parameters()));
      code.call(resume);
    }
    code.endReturning(signature.result());
  }

  private static void callIfCallable(Code code, Class<? extends Block> size, Signature signature) {
    String callable = Names.callable(size, signature);
    Label other = new Label();
    code.load(REFERENCE, 0);
    code.visitTypeInsn(INSTANCEOF, callable);
    code.visitJumpInsn(IFEQ, other);
    code.load(REFERENCE, 0);
    code.visitTypeInsn(CHECKCAST, callable);
    code.load(Representation.INT, code.loadAll(signature.parameters(), 1));
    code.visitMethodInsn(INVOKEVIRTUAL, callable, ClosureClass.CALL, Names.call(signature), false);
    code.returnValue(signature.result());
    code.visitLabel(other);
  }

  /** For a larger closure, and for one that the interpreter has made. */
  private static Code plainHelper(
      ClassBuilder owner, Code boxed, Linkage linkage, Signature signature, @Nullable Code resume) {
    Signature widened = linkage.convention().widened(signature);
    String descriptor = Names.closureCall(widened);
    String entryClass = Names.entry(widened);
    Code code = owner.helper("plainCall", descriptor);
    callIfCallable(code, Block.Medium.class, widened);
    Label other = new Label();
    code.load(REFERENCE, 0);
    code.callStatic(Entry.class, "of", "(" + OBJECT + ")" + OBJECT);
    code.visitInsn(DUP);
    code.visitTypeInsn(INSTANCEOF, entryClass);
    code.visitJumpInsn(IFEQ, other);
    code.visitTypeInsn(CHECKCAST, entryClass);
    loadParameters(code, widened);
    code.visitMethodInsn(INVOKEVIRTUAL, entryClass, EntryClass.CALL, descriptor, false);
    code.returnValue(signature.result());
    code.visitLabel(other);
    code.visitInsn(POP);
    endWithBoxedCall(code, boxed, linkage, signature, resume);
    return code;
  }

  private static void loadParameters(Code code, Signature signature) {
    code.load(REFERENCE, 0);
    code.load(Representation.INT, code.loadAll(signature.parameters(), 1));
  }

  /** Calls a compiled closure under a cast by itself, and leaves anything else to the run. */
  private static Code boxedHelper(ClassBuilder owner, Calls calls, Signature signature) {
    Code code = owner.helper("boxedCall", Names.closureCall(signature));
    Label other = new Label();
    code.load(REFERENCE, 0);
    code.pushInt(signature.parameters().size());
    code.callStatic(Entry.class, "under", "(" + OBJECT + "I)" + ENTRY);
    code.visitInsn(DUP);
    code.visitJumpInsn(IFNULL, other);
    callUnderCast(code, calls, signature);
    code.visitLabel(other);
    code.visitInsn(POP);
    code.pushConstant(calls, Calls.class);
    code.visitInsn(DUP);
    code.load(REFERENCE, 0);
    makeBoxedCall(code, "call", signature, 1);
    code.endReturning(signature.result());
    return code;
  }

  /** The entry of the closure is on the stack. */
  private static void callUnderCast(Code code, Calls calls, Signature signature) {
    int word = code.loadBoxed(signature.parameters(), 1);
    int arguments = word + 2;
    int entry = word + 3;
    int resultCast = word + 4;
    code.store(REFERENCE, arguments);
    code.store(REFERENCE, entry);
    code.pushConstant(calls, Calls.class);
    code.visitInsn(DUP);
    code.visitInsn(DUP);
    code.load(REFERENCE, 0);
    code.checkCast(CastFunction.class);
    code.load(REFERENCE, arguments);
    String function = CastFunction.class.descriptorString();
    code.callVirtual(Calls.class, "castArguments", "(" + function + Names.OBJECTS + ")" + CAST);
    code.store(REFERENCE, resultCast);
    code.load(REFERENCE, entry);
    code.load(REFERENCE, 0);
    code.checkCast(CastFunction.class);
    code.callVirtual(CastFunction.class, "function", "()" + OBJECT);
    code.load(REFERENCE, arguments);
    code.load(Representation.INT, word);
    code.callVirtual(Entry.class, "apply", BOXED_CALL);
    code.load(REFERENCE, resultCast);
    code.callVirtual(Calls.class, "castResult", "(" + OBJECT + CAST + ")" + OBJECT);
    unboxResult(code, signature.result());
    code.returnValue(signature.result());
  }

  /**
   * Passes a method's arguments and word to a method of {@link Calls}. The stack must hold that
   * object twice, and then the callee.
   */
  static void makeBoxedCall(Code code, String method, Signature signature, int firstArgument) {
    code.load(Representation.INT, code.loadBoxed(signature.parameters(), firstArgument));
    code.callVirtual(Calls.class, method, BOXED_CALL);
    unboxResult(code, signature.result());
  }

  /** The stack holds the {@link Calls}, and then a boxed result that may be a dummy. */
  private static void unboxResult(Code code, Representation result) {
    if (result != REFERENCE) {
      code.callVirtual(
          Calls.class,
          "resultAs" + Names.suffix(result),
          "(" + OBJECT + ")" + Names.descriptor(result));
    }
  }
}
