package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.runtime.CallWord;
import org.tailcast.vm.internal.value.Representation;

/** The code of one generated method, written in terms of the machine's representations. */
final class Code extends MethodVisitor {
  /** HotSpot does not compile a method that has more bytes than this. */
  private static final int HUGE_METHOD_LIMIT = 8000;

  final ClassBuilder owner;
  private final String name;
  private final String descriptor;

  Code(ClassBuilder owner, String name, String descriptor, MethodVisitor visitor) {
    super(Opcodes.ASM9, visitor);
    this.owner = owner;
    this.name = name;
    this.descriptor = descriptor;
    visitCode();
  }

  static int words(Representation representation) {
    return representation == Representation.REFERENCE ? 1 : 2;
  }

  static int words(List<Representation> representations) {
    int words = 0;
    for (Representation representation : representations) {
      words += words(representation);
    }
    return words;
  }

  private static int choose(Representation representation, int integer, int real, int reference) {
    return switch (representation) {
      case INT -> integer;
      case FLOAT -> real;
      case REFERENCE -> reference;
    };
  }

  void load(Representation representation, int local) {
    visitVarInsn(choose(representation, LLOAD, DLOAD, ALOAD), local);
  }

  void store(Representation representation, int local) {
    visitVarInsn(choose(representation, LSTORE, DSTORE, ASTORE), local);
  }

  /** Loads consecutive locals, and returns the first one after them. */
  int loadAll(List<Representation> representations, int first) {
    int local = first;
    for (Representation representation : representations) {
      load(representation, local);
      local += words(representation);
    }
    return local;
  }

  /** The same, but boxed into one array. */
  int loadBoxed(List<Representation> representations, int first) {
    pushInt(representations.size());
    visitTypeInsn(ANEWARRAY, Names.internal(Object.class));
    int local = first;
    for (int i = 0; i < representations.size(); i++) {
      visitInsn(DUP);
      pushInt(i);
      load(representations.get(i), local);
      box(representations.get(i));
      visitInsn(AASTORE);
      local += words(representations.get(i));
    }
    return local;
  }

  void drop(Representation representation) {
    visitInsn(choose(representation, POP2, POP2, POP));
  }

  void duplicate(Representation representation) {
    visitInsn(choose(representation, Opcodes.DUP2, Opcodes.DUP2, DUP));
  }

  void pushInt(int value) {
    if (value >= 0 && value <= 5) {
      visitInsn(ICONST_0 + value);
    } else {
      visitLdcInsn(value);
    }
  }

  void pushLong(long value) {
    if (value == 0 || value == 1) {
      visitInsn(LCONST_0 + (int) value);
    } else {
      visitLdcInsn(value);
    }
  }

  void pushNumber(Representation representation, long bits) {
    if (representation == Representation.FLOAT) {
      visitLdcInsn(Double.longBitsToDouble(bits));
    } else {
      pushLong(bits);
    }
  }

  /** A result that nobody will look at, because a call is pending. */
  void pushDummy(Representation representation) {
    visitInsn(choose(representation, LCONST_0, DCONST_0, ACONST_NULL));
  }

  <T> void pushConstant(T value, Class<T> type) {
    owner.loadConstant(this, value, type);
  }

  void box(Representation representation) {
    if (representation == Representation.INT) {
      callStatic(Long.class, "valueOf", "(J)Ljava/lang/Long;");
    } else if (representation == Representation.FLOAT) {
      callStatic(Double.class, "valueOf", "(D)Ljava/lang/Double;");
    }
  }

  void unbox(Representation representation) {
    if (representation != Representation.REFERENCE) {
      callStatic(
          Representation.class,
          "unbox" + Names.suffix(representation),
          "(" + Names.OBJECT + ")" + Names.descriptor(representation));
    }
  }

  /** Turns a number into the {@code long} that blocks and stacks keep it as. */
  void toBits(Representation representation) {
    if (representation == Representation.FLOAT) {
      callStatic(Double.class, "doubleToRawLongBits", "(D)J");
    }
  }

  void fromBits(Representation representation) {
    if (representation == Representation.FLOAT) {
      callStatic(Double.class, "longBitsToDouble", "(J)D");
    }
  }

  void checkCast(Class<?> type) {
    visitTypeInsn(CHECKCAST, Names.internal(type));
  }

  void callStatic(Class<?> type, String method, String methodDescriptor) {
    visitMethodInsn(
        INVOKESTATIC, Names.internal(type), method, methodDescriptor, type.isInterface());
  }

  void callVirtual(Class<?> type, String method, String methodDescriptor) {
    int opcode = type.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    visitMethodInsn(opcode, Names.internal(type), method, methodDescriptor, type.isInterface());
  }

  /** Takes the call word on the stack out of its run of tail calls. */
  void leaveRun() {
    pushLong(~CallWord.RUN);
    visitInsn(Opcodes.LAND);
  }

  /** Calls another static method of the class. */
  void call(Code callee) {
    visitMethodInsn(INVOKESTATIC, owner.name, callee.name, callee.descriptor, false);
  }

  /** Makes the code from here on stand for an instruction in stack traces. */
  void markSite(Operation operation) {
    visitLineNumber(owner.addSite(operation), here());
  }

  private Label here() {
    Label label = new Label();
    visitLabel(label);
    return label;
  }

  boolean isHuge() {
    return here().getOffset() >= HUGE_METHOD_LIMIT;
  }

  void returnValue(Representation representation) {
    visitInsn(choose(representation, LRETURN, DRETURN, ARETURN));
  }

  void endReturning(Representation representation) {
    returnValue(representation);
    end();
  }

  void endVoid() {
    visitInsn(Opcodes.RETURN);
    end();
  }

  /** Returns false if the method has so many branches and locals that ASM gives up on it. */
  boolean tryToEnd() {
    try {
      end();
      return true;
    } catch (LimitExceededException tooComplex) {
      return false;
    }
  }

  void end() {
    visitMaxs(0, 0);
    visitEnd();
  }
}
