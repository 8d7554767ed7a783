package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.List;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/** The code that makes and reads tuples and closures. It names their fields where it can. */
final class Blocks {
  private Blocks() {}

  /** Replaces the field values on the stack by a block of them. */
  static void create(Code caller, String blockClass, Layout layout, List<Representation> fields) {
    Code code = caller.owner.helper("block", "(" + Names.descriptors(fields) + ")" + Names.OBJECT);

    code.visitTypeInsn(NEW, blockClass);
    code.visitInsn(DUP);
    code.pushConstant(layout, Layout.class);
    code.visitMethodInsn(
        INVOKESPECIAL, blockClass, "<init>", "(" + Layout.class.descriptorString() + ")V", false);
    int local = 0;
    for (int field = 0; field < fields.size(); field++) {
      code.visitInsn(DUP);
      writeField(code, layout, field, local);
      local += Code.words(fields.get(field));
    }
    code.endReturning(Representation.REFERENCE);
    caller.call(code);
  }

  private static void writeField(Code code, Layout layout, int field, int local) {
    Representation representation = layout.representation(field);
    boolean named = hasName(layout, field);
    if (!named) {
      code.pushInt(layout.place(field));
    }
    code.load(representation, local);
    code.toBits(representation);
    if (named) {
      accessByName(code, PUTFIELD, layout, field);
    } else {
      String setter = representation == Representation.REFERENCE ? "setReference" : "setNumber";
      code.callVirtual(Block.class, setter, "(I" + descriptor(representation) + ")V");
    }
  }

  /** Takes a value and a layout from the stack, and leaves the value if it has that layout. */
  static void check(Code code, Layout layout) {
    Class<? extends Block> size = layout.blockClass();
    String method =
        size == Block.class ? "ofSmall" : size == Block.Medium.class ? "ofMedium" : "of";
    Class<? extends Block> result = size == Block.Large.class ? Block.class : size;
    code.callStatic(
        Block.class,
        method,
        "(" + Names.OBJECT + Layout.class.descriptorString() + ")" + result.descriptorString());
  }

  /** Replaces a block on the stack, which is known to have the layout, by one of its fields. */
  static void readField(Code code, Layout layout, int field) {
    Representation representation = layout.representation(field);
    code.checkCast(layout.blockClass());
    if (hasName(layout, field)) {
      accessByName(code, GETFIELD, layout, field);
    } else {
      code.pushInt(layout.place(field));
      code.callVirtual(Block.class, kind(representation), "(I)" + descriptor(representation));
    }
    code.fromBits(representation);
  }

  private static boolean hasName(Layout layout, int field) {
    boolean isReference = layout.representation(field) == Representation.REFERENCE;
    return layout.place(field) < (isReference ? Block.Medium.REFERENCES : Block.Medium.NUMBERS);
  }

  private static void accessByName(Code code, int opcode, Layout layout, int field) {
    Representation representation = layout.representation(field);
    code.visitFieldInsn(
        opcode,
        Names.internal(layout.blockClass()),
        kind(representation) + layout.place(field),
        descriptor(representation));
  }

  private static String kind(Representation representation) {
    return representation == Representation.REFERENCE ? "reference" : "number";
  }

  private static String descriptor(Representation representation) {
    return representation == Representation.REFERENCE ? Names.OBJECT : "J";
  }
}
