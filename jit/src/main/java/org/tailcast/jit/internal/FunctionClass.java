package org.tailcast.jit.internal;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.machine.CallWord;
import org.tailcast.vm.internal.machine.Calls;
import org.tailcast.vm.internal.machine.Entry;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.machine.Routine;
import org.tailcast.vm.internal.values.Representation;

/**
 * Generates the class of a function: a static method {@code run} with the code, and the ways into
 * it of an {@link Entry}.
 */
final class FunctionClass {
  static final String RUN = "run";

  private final Machine machine;
  private final Convention convention;
  private final Routine routine;
  private final Signature signature;
  private final Signature widened;
  private final ClassBuilder builder;
  private final Code run;

  private FunctionClass(Linkage linkage, Routine routine) {
    machine = linkage.machine();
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
    if (compiled.translate(linkage)) {
      compiled.addClosureEntry();
      compiled.addBoxedEntry();
      compiled.addBoxedClosureEntry();
      return compiled.builder.finish(routine);
    }
    FunctionClass stub = new FunctionClass(linkage, routine);
    stub.divert(stub.run);
    return stub.builder.finish(null);
  }

  private boolean translate(Linkage linkage) {
    TailGroups.Group group = linkage.groups().of(routine);
    List<Routine> members = new ArrayList<>(List.of(routine));
    for (int member : group.members()) {
      if (member != routine.index()) {
        members.add(machine.routine(member));
      }
    }
    Frame frame = Frame.ofFunction(members, convention);
    if (frame.makesCalls()) {
      guard(frame, CallWord.STACK_SPENT | (group.mayBounce() ? CallWord.RUN_FULL : 0));
    }
    Translator translator = new Translator(linkage, run, frame);
    for (Routine member : members) {
      if (!translator.translate(member, 0, member.function().code().size() - 1)) {
        return false;
      }
    }
    return run.tryToEnd();
  }

  /** Hands the call over if the word says that a limit has been reached. */
  private void guard(Frame frame, long limits) {
    Code divert = builder.helper("divert", Names.call(widened));
    divert(divert);
    Label within = new Label();
    run.load(Representation.INT, frame.word());
    run.pushLong(limits);
    run.visitInsn(LAND);
    run.pushLong(0);
    run.visitInsn(LCMP);
    run.visitJumpInsn(IFEQ, within);
    run.load(Representation.INT, run.loadAll(widened.parameters(), 0));
    run.call(divert);
    run.returnValue(signature.result());
    run.visitLabel(within);
  }

  private void divert(Code code) {
    Convention.narrow(code, signature, convention.splitArguments(routine), 0);
    code.pushConstant(machine.calls(), Calls.class);
    code.visitInsn(DUP);
    code.pushConstant(routine, Object.class);
    ValueCall.endWithBoxedCall(code, "divert", signature, 0);
  }

  private void addClosureEntry() {
    Signature closure = convention.widened(routine.function().closureSignature());
    ClosureClass.forward(
        builder.method(ACC_PUBLIC, EntryClass.CALL, Names.closureCall(closure)),
        convention,
        routine,
        1);
  }

  private void addBoxedEntry() {
    Code code = builder.method(ACC_PUBLIC, "enter", "(" + Names.OBJECTS + "J)" + Names.OBJECT);
    endWithBoxedRun(code, signature.parameters(), 1);
  }

  private void addBoxedClosureEntry() {
    Code code = builder.method(ACC_PUBLIC, "apply", ValueCall.BOXED_CALL);
    loadCaptures(code);
    endWithBoxedRun(code, routine.function().closureSignature().parameters(), 2);
  }

  /** From the closure that is the first parameter of an instance method. */
  private void loadCaptures(Code code) {
    for (int field = 0; field < routine.width(); field++) {
      code.load(Representation.REFERENCE, 1);
      Blocks.readField(code, routine, field);
    }
  }

  /** The local after the array of arguments is the word. */
  private void endWithBoxedRun(Code code, List<Representation> arguments, int array) {
    for (int i = 0; i < arguments.size(); i++) {
      code.load(Representation.REFERENCE, array);
      code.pushInt(i);
      code.visitInsn(AALOAD);
      code.unbox(arguments.get(i));
    }
    for (int i = signature.parameters().size(); i < widened.parameters().size(); i++) {
      code.pushLong(0);
    }
    code.load(Representation.INT, array + 1);
    code.call(run);
    convention.boxResult(code, signature.result());
    code.box(signature.result());
    code.endReturning(Representation.REFERENCE);
  }
}
