package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/**
 * A class being generated. The run's objects that it uses are in static final fields, so HotSpot
 * treats them as constants.
 */
final class ClassBuilder {
  /** A finished class. The line numbers of its code count its sites, from 1. */
  record Product(String name, ClassWriter writer, List<Object> constants, List<Operation> sites) {
    @Nullable Operation siteAt(int line) {
      return line > 0 && line <= sites.size() ? sites.get(line - 1) : null;
    }
  }

  final String name;
  private final String superclass;
  private final ClassWriter writer = new Writer();
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> constantIndices = new IdentityHashMap<>();
  private final List<Operation> sites = new ArrayList<>();
  private int helpers;

  ClassBuilder(String name, int access, String superclass, String... interfaces) {
    this.name = name;
    this.superclass = superclass;
    writer.visit(V17, ACC_PUBLIC | access, name, null, superclass, interfaces);
  }

  Code method(int access, String method, String descriptor) {
    MethodVisitor visitor = writer.visitMethod(access, method, descriptor, null, null);
    return new Code(this, method, descriptor, visitor);
  }

  void abstractMethod(String method, String descriptor) {
    writer.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, method, descriptor, null, null).visitEnd();
  }

  /**
   * A static method for one site. It has a profile of its own, and keeps its caller small enough
   * for HotSpot to inline.
   */
  Code helper(String purpose, String descriptor) {
    return method(ACC_PRIVATE | ACC_STATIC, purpose + helpers++, descriptor);
  }

  void loadConstant(MethodVisitor code, Object value, Class<?> type) {
    Integer index = constantIndices.get(value);
    if (index == null || constantTypes.get(index) != type) {
      index = constants.size();
      constantIndices.put(value, index);
      constants.add(value);
      constantTypes.add(type);
    }
    code.visitFieldInsn(GETSTATIC, name, field(index), type.descriptorString());
  }

  private static String field(int index) {
    return "constant" + index;
  }

  /** Returns the line number that stands for an instruction. */
  int addSite(Operation operation) {
    sites.add(operation);
    return sites.size();
  }

  /** Finishes a subclass of a block, which uses no constants. */
  Product finishBlock() {
    String descriptor = "(" + Layout.class.descriptorString() + ")V";
    Code constructor = method(ACC_PUBLIC, "<init>", descriptor);
    constructor.load(Representation.REFERENCE, 0);
    constructor.load(Representation.REFERENCE, 1);
    constructor.visitMethodInsn(INVOKESPECIAL, superclass, "<init>", descriptor, false);
    constructor.endVoid();
    return new Product(name, writer, constants, sites);
  }

  /** Finishes the class. If it is the entry of a routine, initializing it installs it there. */
  Product finish(@Nullable Routine routine) {
    Code constructor = method(ACC_PUBLIC, "<init>", "()V");
    constructor.load(Representation.REFERENCE, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, superclass, "<init>", "()V", false);
    constructor.endVoid();
    Code initializer = method(ACC_STATIC, "<clinit>", "()V");
    if (routine != null) {
      constants.add(routine);
      constantTypes.add(Routine.class);
    }
    initializeConstants(initializer);
    if (routine != null) {
      initializer.visitFieldInsn(
          GETSTATIC, name, field(constants.size() - 1), Routine.class.descriptorString());
      initializer.visitTypeInsn(NEW, name);
      initializer.visitInsn(DUP);
      initializer.visitMethodInsn(INVOKESPECIAL, name, "<init>", "()V", false);
      initializer.callVirtual(
          Routine.class, "install", "(" + Entry.class.descriptorString() + ")V");
    }
    initializer.endVoid();
    return new Product(name, writer, constants, sites);
  }

  private void initializeConstants(Code code) {
    code.visitLdcInsn(org.objectweb.asm.Type.getObjectType(name));
    code.callStatic(CodeLoader.class, "constantsOf", "(Ljava/lang/Class;)" + Names.OBJECTS);
    for (int i = 0; i < constants.size(); i++) {
      String descriptor = constantTypes.get(i).descriptorString();
      writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, field(i), descriptor, null, null);
      code.visitInsn(DUP);
      code.pushInt(i);
      code.visitInsn(AALOAD);
      code.checkCast(constantTypes.get(i));
      code.visitFieldInsn(PUTSTATIC, name, field(i), descriptor);
    }
    code.visitInsn(POP);
  }

  /** Wherever two references meet, the code goes on to use them as objects. */
  private static final class Writer extends ClassWriter {
    Writer() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String first, String second) {
      return Names.internal(Object.class);
    }
  }
}
