package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.link.CompiledLoop;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.value.Representation;

/**
 * Generates the class of a hot loop whose function is being interpreted. It copies the slots that
 * it uses into locals, and on its way out copies back those that it has changed.
 */
final class LoopClass {
  // The parameters of CompiledLoop.run.
  private static final int NUMBERS = 1;
  private static final int REFERENCES = 2;
  private static final int BASE = 3;
  private static final int WORD = 4;

  private final Routine routine;
  private final Frame frame;
  private final ClassBuilder builder;
  private final Code code;
  private final BitSet used = new BitSet();
  private final BitSet changed = new BitSet();
  private final BitSet exits = new BitSet();

  private LoopClass(Operation backEdge) {
    routine = backEdge.routine();
    frame = Frame.ofLoop(routine, WORD);
    builder =
        new ClassBuilder(
            Names.loop(backEdge),
            ACC_FINAL,
            Names.internal(Object.class),
            Names.internal(CompiledLoop.class));
    code = builder.method(ACC_PUBLIC, "run", "([J" + Names.OBJECTS + "IJ)I");
  }

  /** Null if the loop is too large, or can be left other than by a jump with an empty stack. */
  static ClassBuilder.@Nullable Product generate(Linkage linkage, Operation backEdge) {
    LoopClass loop = new LoopClass(backEdge);
    int head = backEdge.target().index();
    if (!loop.survey(linkage.run().module(), head, backEdge.index())) {
      return null;
    }
    loop.copyIn();
    Translator translator = new Translator(linkage, loop.code, loop.frame);
    if (!translator.translate(loop.routine, head, backEdge.index())) {
      return null;
    }
    loop.addExits();
    return loop.code.tryToEnd() ? loop.builder.finish(null) : null;
  }

  private boolean survey(VerifiedModule module, int first, int last) {
    for (int index = first; index <= last; index++) {
      Operation operation = routine.operation(index);
      Opcode opcode = operation.opcode();
      if (opcode.leavesFunction() || opcode == Opcode.CAST_PEND) {
        return false;
      }
      if (opcode == Opcode.LOAD || opcode == Opcode.STORE) {
        used.set(operation.place());
      }
      if (opcode == Opcode.STORE) {
        changed.set(operation.place());
      }
      int target = opcode.isJump() ? operation.target().index() : index;
      if (target < first || target > last) {
        exits.set(target);
        if (module.stack(routine.index(), target).depth() > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private void copyIn() {
    for (int slot = used.nextSetBit(0); slot >= 0; slot = used.nextSetBit(slot + 1)) {
      Representation representation = address(slot);
      code.visitInsn(representation == Representation.REFERENCE ? AALOAD : LALOAD);
      code.fromBits(representation);
      code.store(representation, frame.local(routine, slot));
    }
  }

  private void addExits() {
    for (int exit = exits.nextSetBit(0); exit >= 0; exit = exits.nextSetBit(exit + 1)) {
      code.visitLabel(frame.label(routine.operation(exit)));
      for (int slot = changed.nextSetBit(0); slot >= 0; slot = changed.nextSetBit(slot + 1)) {
        Representation representation = address(slot);
        code.load(representation, frame.local(routine, slot));
        code.toBits(representation);
        code.visitInsn(representation == Representation.REFERENCE ? AASTORE : LASTORE);
      }
      code.pushInt(exit);
      code.visitInsn(IRETURN);
    }
  }

  /** Pushes the array and index of a slot in the interpreter's environment. */
  private Representation address(int slot) {
    Representation representation = routine.function().slot(slot);
    code.visitVarInsn(ALOAD, representation == Representation.REFERENCE ? REFERENCES : NUMBERS);
    code.visitVarInsn(ILOAD, BASE);
    code.pushInt(slot);
    code.visitInsn(IADD);
    return representation;
  }
}
