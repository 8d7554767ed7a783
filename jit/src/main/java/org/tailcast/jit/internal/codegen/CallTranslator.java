package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.tailcast.jit.internal.ir.Convention;
import org.tailcast.jit.internal.ir.TailGroups;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.runtime.CallWord;
import org.tailcast.vm.internal.runtime.Calls;
import org.tailcast.vm.internal.runtime.Meter;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.value.Representation;

/** Translates calls and returns, by the convention of {@link CallWord} and {@link Calls}. */
final class CallTranslator {
  private static final Representation INT = Representation.INT;
  private static final Representation REFERENCE = Representation.REFERENCE;
  private static final String OBJECT = Names.OBJECT;
  private static final String CAST = Cast.class.descriptorString();
  private static final int NONE = -1;

  private final Linkage linkage;
  private final Run run;
  private final TailGroups groups;
  private final Convention convention;
  private final SplitTranslator split;
  private final Code code;
  private final Frame frame;
  private final DataTranslator data;

  /** The local with the word that every {@code call} of this method passes. */
  private final int calleeWord;

  /** The local in which tail casts that are jumps compose. */
  private final int pendingCast;

  /** Writes the start of the method. */
  CallTranslator(Linkage linkage, Code code, Frame frame, SplitTranslator split) {
    this.linkage = linkage;
    run = linkage.run();
    groups = linkage.groups();
    convention = linkage.convention();
    this.split = split;
    this.code = code;
    this.frame = frame;
    data = new DataTranslator(run, code);
    calleeWord = frame.makesCalls() ? frame.allocate(INT) : NONE;
    if (calleeWord != NONE) {
      pushWord(outsideRun(), CallWord.ONE_FRAME);
      code.store(INT, calleeWord);
    }
    pendingCast = frame.keepsPendingCast() ? frame.allocate(REFERENCE) : NONE;
    if (pendingCast != NONE) {
      code.visitInsn(ACONST_NULL);
      code.store(REFERENCE, pendingCast);
    }
  }

  void translate(Operation operation) {
    if (operation.opcode() == Opcode.RETURN) {
      split.beforeReturn(operation);
      leave(operation.popped());
    } else if (operation.opcode() == Opcode.CAST_PEND) {
      code.callStatic(Cast.class, "of", "(" + OBJECT + ")" + CAST);
      pend();
    } else if (operation.opcode() == Opcode.FORCE) {
      pushCalls(code);
      code.visitInsn(SWAP);
      code.load(INT, calleeWord);
      code.callVirtual(Calls.class, "force", "(" + OBJECT + "J)" + OBJECT);
    } else if (!operation.opcode().isTailCall()) {
      call(operation);
    } else {
      data.count(operation.opcode().isTailCast() ? "countTailCast" : "countTailCall");
      if (frame.jumpsTo(operation.instruction())) {
        jump(operation);
      } else {
        tailCall(operation);
      }
    }
  }

  private void call(Operation call) {
    split.pushArgumentBits(call);
    if (run.settings().exactStatistics()) {
      code.pushConstant(run.statistics(), Statistics.class);
      code.load(INT, calleeWord);
      code.callStatic(CallWord.class, "depth", "(J)J");
      code.callVirtual(Statistics.class, "countCall", "(J)V");
    }
    if (run.settings().limits().needsDepth()) {
      code.pushConstant(run.meter(), Meter.class);
      code.load(INT, calleeWord);
      code.callStatic(CallWord.class, "depth", "(J)J");
      code.callVirtual(Meter.class, "reach", "(J)V");
    }
    code.load(INT, calleeWord);
    if (!Convention.isDirect(call) && !groups.mayBounce(call.signature())) {
      code.call(callHelper(call, resumeHelper(call.pushed())));
      return;
    }
    if (call.opcode() == Opcode.ATTEMPT) {
      code.call(
          HandlerTranslator.attempt(
              code.owner,
              run.handlers(),
              convention.widened(call.callee()),
              (helper, word) -> invokeToEnd(helper, call, word)));
    } else {
      invokeToEnd(code, call, calleeWord);
    }
  }

  /** Makes a call, and any that it leaves pending. */
  private void invokeToEnd(Code method, Operation call, int word) {
    invoke(method, call);
    if (mayBounce(call)) {
      method.load(INT, word);
      method.call(resumeHelper(call.pushed()));
    }
  }

  /** Composes the cast on the stack into the method's pending cast. */
  private void pend() {
    boolean counts = run.settings().exactStatistics();
    if (counts) {
      pushCalls(code);
      code.visitInsn(SWAP);
    }
    code.load(REFERENCE, pendingCast);
    String descriptor = "(" + CAST + CAST + ")" + CAST;
    if (counts) {
      code.callVirtual(Calls.class, "push", descriptor);
    } else {
      code.callStatic(Calls.class, "pushUncounted", descriptor);
    }
    code.store(REFERENCE, pendingCast);
  }

  private void jump(Operation call) {
    if (call.opcode().isTailCast()) {
      code.pushConstant(call.cast(), Cast.class);
      pend();
    }
    split.pushArgumentBits(call);
    List<Integer> splitSlots = convention.splitArguments(call.callee());
    for (int i = splitSlots.size() - 1; i >= 0; i--) {
      code.store(INT, frame.bitsOfSlot(call.callee(), splitSlots.get(i)));
    }
    List<Representation> parameters = call.signature().parameters();
    for (int slot = parameters.size() - 1; slot >= 0; slot--) {
      code.store(parameters.get(slot), frame.local(call.callee(), slot));
    }
    code.visitJumpInsn(GOTO, frame.latch(call.callee()));
  }

  private void tailCall(Operation call) {
    boolean isCast = call.opcode().isTailCast();
    Representation result = call.signature().result();
    split.pushArgumentBits(call);
    // A callee is in a run, and may bounce, only if its caller is ready for that.
    if (mayBounce(call)) {
      pushWord(-1, 1);
    } else {
      pushWord(outsideRun(), 0);
    }
    invoke(code, call);
    if (isCast || pendingCast != NONE) {
      if (mayBounce(call)) {
        deferIfPending(call);
      }
      linkage.splitCode().boxResult(code, result);
    }
    if (isCast) {
      Representation target = call.routine().function().signature().result();
      data.cast(call, result, target);
      result = target;
    }
    leave(result);
  }

  private void deferIfPending(Operation call) {
    Label returned = new Label();
    jumpUnlessPending(code, returned);
    if (call.opcode().isTailCast()) {
      pushCalls(code);
      code.pushConstant(call.cast(), Cast.class);
      code.callVirtual(Calls.class, "defer", "(" + CAST + ")V");
    }
    if (pendingCast != NONE) {
      pushCalls(code);
      code.load(REFERENCE, pendingCast);
      code.callVirtual(Calls.class, "defer", "(" + CAST + ")V");
    }
    code.pushDummy(frame.result());
    code.returnValue(frame.result());
    code.visitLabel(returned);
  }

  private void leave(Representation value) {
    if (pendingCast != NONE) {
      code.load(REFERENCE, pendingCast);
      code.call(settleHelper(value));
    }
    code.returnValue(frame.result());
  }

  private boolean mayBounce(Operation call) {
    return !Convention.isDirect(call) || groups.of(call.callee()).mayBounce();
  }

  /** A function that cannot bounce is never in a run, so HotSpot can fold its additions. */
  private long outsideRun() {
    return frame.mayBeInRun(groups) ? ~CallWord.RUN : -1;
  }

  private void pushWord(long keep, long add) {
    code.load(INT, frame.word());
    if (keep != -1) {
      code.pushLong(keep);
      code.visitInsn(LAND);
    }
    code.pushLong(add + frame.stack());
    code.visitInsn(LADD);
  }

  private void invoke(Code method, Operation call) {
    if (Convention.isDirect(call)) {
      String callee = Names.function(call.callee());
      method.visitMethodInsn(
          INVOKESTATIC,
          callee,
          FunctionClass.RUN,
          Names.call(convention.widened(call.callee())),
          false);
    } else {
      method.call(callHelper(call, null));
    }
  }

  private Code callHelper(Operation call, @Nullable Code resume) {
    return ValueCall.helper(code.owner, linkage, call.signature(), resume);
  }

  /** Takes a result and the callee's word, and gives the real result. */
  private Code resumeHelper(Representation result) {
    String value = Names.descriptor(result);
    Code helper = code.owner.helper("resume", "(" + value + "J)" + value);
    Label returned = new Label();
    jumpUnlessPending(helper, returned);
    pushCalls(helper);
    helper.load(INT, Code.words(result));
    helper.callVirtual(Calls.class, "resume", "(J)" + OBJECT);
    helper.unbox(result);
    linkage.splitCode().splitResult(helper, result);
    helper.returnValue(result);
    helper.visitLabel(returned);
    helper.load(result, 0);
    helper.endReturning(result);
    return helper;
  }

  /** Takes a result and the pending cast, if any, and gives the method's result. */
  private Code settleHelper(Representation value) {
    Representation result = frame.result();
    Code helper =
        code.owner.helper(
            Names.SETTLE, "(" + Names.descriptor(value) + CAST + ")" + Names.descriptor(result));
    int cast = Code.words(value);
    if (value == result) {
      Label isCast = new Label();
      helper.load(REFERENCE, cast);
      helper.visitJumpInsn(IFNONNULL, isCast);
      helper.load(value, 0);
      helper.returnValue(value);
      helper.visitLabel(isCast);
    }
    pushCalls(helper);
    helper.load(value, 0);
    helper.box(value);
    helper.load(REFERENCE, cast);
    helper.callVirtual(Calls.class, "settle", "(" + OBJECT + CAST + ")" + OBJECT);
    helper.unbox(result);
    helper.endReturning(result);
    return helper;
  }

  private void jumpUnlessPending(Code method, Label target) {
    pushCalls(method);
    method.callVirtual(Calls.class, "isPending", "()Z");
    method.visitJumpInsn(IFEQ, target);
  }

  private void pushCalls(Code method) {
    method.pushConstant(run.calls(), Calls.class);
  }
}
