package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import org.tailcast.jit.internal.ir.Convention;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Representation;

/**
 * Generates the classes of the closures that compiled code makes. Such a closure is a {@link Block}
 * like any other, and also has a method that calls it, which saves looking for its entry.
 */
final class ClosureClass {
  static final String CALL = "call";

  private ClosureClass() {}

  /** The closures of other functions are plain blocks. */
  static boolean exists(Routine routine) {
    return routine.blockClass() != Block.Large.class
        && routine.function().signature().parameters().size() <= Names.MAXIMUM_PARAMETERS;
  }

  /** The class that all closures of one size and signature extend. */
  static ClassBuilder.Product generateBase(Class<? extends Block> size, Signature signature) {
    ClassBuilder builder =
        new ClassBuilder(Names.callable(size, signature), ACC_ABSTRACT, Names.internal(size));
    builder.abstractMethod(CALL, Names.call(signature));
    return builder.finishBlock();
  }

  static ClassBuilder.Product generate(Linkage linkage, Routine routine) {
    Signature signature = linkage.convention().widened(routine.function().closureSignature());
    ClassBuilder builder =
        new ClassBuilder(
            Names.closure(routine), ACC_FINAL, Names.callable(routine.blockClass(), signature));
    forward(builder.method(ACC_PUBLIC, CALL, Names.call(signature)), linkage, routine, 0);
    return builder.finishBlock();
  }

  /** Fills a method that calls the closure in a local with the parameters that follow it. */
  static void forward(Code code, Linkage linkage, Routine routine, int closure) {
    Convention convention = linkage.convention();
    Signature signature = routine.function().closureSignature();
    List<Integer> given = convention.splitArguments(signature);
    List<Integer> wanted = convention.splitArguments(routine);
    for (int field = 0; field < routine.width(); field++) {
      code.load(Representation.REFERENCE, closure);
      Blocks.readField(code, routine, field);
      if (wanted.contains(field)) {
        SplitCode.referenceOf(code);
      }
    }
    int local = closure + 1;
    int firstBits = local + Code.words(signature.parameters());
    for (int argument = 0; argument < signature.parameters().size(); argument++) {
      code.load(signature.parameters().get(argument), local);
      local += Code.words(signature.parameters().get(argument));
      if (given.contains(argument) && !wanted.contains(routine.width() + argument)) {
        code.load(Representation.INT, firstBits + 2 * given.indexOf(argument));
        SplitCode.box(code);
      }
    }
    for (int parameter : wanted) {
      int position = given.indexOf(parameter - routine.width());
      if (parameter < routine.width()) {
        code.load(Representation.REFERENCE, closure);
        Blocks.readField(code, routine, parameter);
        SplitCode.bitsOf(code);
      } else if (position < 0) {
        code.pushLong(0);
      } else {
        code.load(Representation.INT, firstBits + 2 * position);
      }
    }
    code.load(Representation.INT, firstBits + 2 * given.size());
    if (!linkage.groups().of(routine).mayBounce() && linkage.groups().isTailCalled(signature)) {
      code.leaveRun();
    }
    code.visitMethodInsn(
        INVOKESTATIC,
        Names.function(routine),
        FunctionClass.RUN,
        Names.call(convention.widened(routine)),
        false);
    code.endReturning(signature.result());
  }
}
