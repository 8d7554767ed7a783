package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.NEW;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.tailcast.jit.internal.ir.Convention;
import org.tailcast.jit.internal.ir.TailGroups;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.CallWord;
import org.tailcast.vm.internal.runtime.Calls;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/**
 * Generates the class of a function: a static method {@code run} with the code, and the ways into
 * it of an {@link Entry}.
 */
final class FunctionClass {
  static final String RUN = "run";

  private final Linkage linkage;

  private final Convention convention;
  private final Routine routine;
  private final Signature signature;
  private final Signature widened;
  private final ClassBuilder builder;
  private final Code run;

  private FunctionClass(Linkage linkage, Routine routine) {
    this.linkage = linkage;

    convention = linkage.convention();
    this.routine = routine;
    signature = routine.function().signature();
    widened = convention.widened(routine);
    String superclass = Names.entry(convention.widened(routine.function().closureSignature()));
    builder = new ClassBuilder(Names.function(routine), ACC_FINAL, superclass);
    run = builder.method(ACC_PUBLIC | ACC_STATIC, RUN, Names.call(widened));
  }

  /** For a function that cannot be compiled, {@code run} only leads to the interpreter. */
  static ClassBuilder.Product generate(Linkage linkage, Routine routine) {
    FunctionClass compiled = new FunctionClass(linkage, routine);
    if (compiled.translate()) {
      compiled.addClosureEntry();
      compiled.addBoxedEntry();
      compiled.addBoxedClosureEntry();
      if (ClosureClass.exists(routine)) {
        compiled.addClosureMaker();
      }
      return compiled.builder.finish(routine);
    }
    FunctionClass stub = new FunctionClass(linkage, routine);
    stub.divert(stub.run);
    return stub.builder.finish(null);
  }

  private boolean translate() {
    TailGroups.Group group = linkage.groups().of(routine);
    List<Routine> members = new ArrayList<>(List.of(routine));
    for (int member : group.members()) {
      if (member != routine.index()) {
        members.add(linkage.run().routine(member));
      }
    }
    Frame frame = Frame.ofFunction(members, convention);
    // Tail calls that cannot bounce soon end, so a callee will see any limit in time.
    if (frame.pushesFrames() || group.mayBounce()) {
      guard(frame, CallWord.STACK_SPENT | (group.mayBounce() ? CallWord.RUN_FULL : 0));
    }
    Translator translator = new Translator(linkage, run, frame);
    for (Routine member : members) {
      if (!translator.translate(member, 0, member.function().code().size() - 1)) {
        return false;
      }
    }
    frame.placeLatches(run);
    return run.tryToEnd();
  }

  /** Hands the call over if the word says that a limit has been reached. */
  private void guard(Frame frame, long limits) {
    Code divert = builder.helper("divert", Names.call(widened));
    divert(divert);
    Label within = new Label();
    run.load(Representation.INT, frame.word());
    run.visitInsn(L2I);
    run.pushInt((int) limits);
    run.visitInsn(IAND);
    run.visitJumpInsn(IFEQ, within);
    run.load(Representation.INT, run.loadAll(widened.parameters(), 0));
    run.call(divert);
    run.returnValue(signature.result());
    run.visitLabel(within);
  }

  private void divert(Code code) {
    SplitCode.narrow(code, signature, convention.splitArguments(routine), 0);
    code.pushConstant(linkage.run().calls(), Calls.class);
    code.visitInsn(DUP);
    code.pushConstant(routine, Object.class);
    ValueCall.makeBoxedCall(code, "divert", signature, 0);
    linkage.splitCode().splitResult(code, signature.result());
    code.endReturning(signature.result());
  }

  private void addClosureEntry() {
    Signature closure = convention.widened(routine.function().closureSignature());
    ClosureClass.forward(
        builder.method(ACC_PUBLIC, EntryClass.CALL, Names.closureCall(closure)),
        linkage,
        routine,
        1);
  }

  private void addBoxedEntry() {
    Code code = builder.method(ACC_PUBLIC, "enter", "(" + Names.OBJECTS + "J)" + Names.OBJECT);
    endWithBoxedRun(code, 0, 1);
  }

  private void addBoxedClosureEntry() {
    endWithBoxedRun(builder.method(ACC_PUBLIC, "apply", ValueCall.BOXED_CALL), routine.width(), 2);
  }

  /** Lets the interpreter make closures of the function's own class from now on. */
  private void addClosureMaker() {
    String layout = Layout.class.descriptorString();
    Code code =
        builder.method(ACC_PUBLIC, "allocate", "(" + layout + ")" + Block.class.descriptorString());
    code.visitTypeInsn(NEW, Names.closure(routine));
    code.visitInsn(DUP);
    code.load(Representation.REFERENCE, 1);
    code.visitMethodInsn(
        INVOKESPECIAL, Names.closure(routine), "<init>", "(" + layout + ")V", false);
    // Without this the verifier would load the class, which may never be needed.
    code.checkCast(Block.class);
    code.endReturning(Representation.REFERENCE);
  }

  /** So many parameters come from a closure in local 1, and the rest from an array in a local. */
  private void loadParameter(Code code, int parameter, int captured, int array) {
    if (parameter < captured) {
      code.load(Representation.REFERENCE, 1);
      Blocks.readField(code, routine, parameter);
    } else {
      code.load(Representation.REFERENCE, array);
      code.pushInt(parameter - captured);
      code.visitInsn(AALOAD);
      code.unbox(signature.parameters().get(parameter));
    }
  }

  /** The local after the array of arguments is the word. */
  private void endWithBoxedRun(Code code, int captured, int array) {
    List<Integer> split = convention.splitArguments(routine);
    for (int parameter = 0; parameter < signature.parameters().size(); parameter++) {
      loadParameter(code, parameter, captured, array);
      if (split.contains(parameter)) {
        SplitCode.referenceOf(code);
      }
    }
    for (int parameter : split) {
      loadParameter(code, parameter, captured, array);
      SplitCode.bitsOf(code);
    }
    code.load(Representation.INT, array + 1);
    if (!linkage.groups().of(routine).mayBounce()) {
      code.leaveRun();
    }
    code.call(run);
    linkage.splitCode().boxResult(code, signature.result());
    code.box(signature.result());
    code.endReturning(Representation.REFERENCE);
  }
}
