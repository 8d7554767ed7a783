package org.tailcast.jit.internal.codegen;

import java.util.List;
import org.tailcast.jit.internal.ir.Convention;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.value.Representation;

/** The code that goes between whole values and {@link Split} ones, by a {@link Convention}. */
final class SplitCode {
  private static final Representation REFERENCE = Representation.REFERENCE;

  final Split results = new Split();
  private final Convention convention;

  SplitCode(Convention convention) {
    this.convention = convention;
  }

  /**
   * Boxes the split parameters of a method, and moves its word to where it would be without them.
   */
  static void narrow(Code code, Signature signature, List<Integer> split, int first) {
    if (split.isEmpty()) {
      return;
    }
    int end = first + Code.words(signature.parameters());
    for (int i = 0; i < split.size(); i++) {
      int local = first + Code.words(signature.parameters().subList(0, split.get(i)));
      code.load(REFERENCE, local);
      code.load(Representation.INT, end + 2 * i);
      box(code);
      code.store(REFERENCE, local);
    }
    code.load(Representation.INT, end + 2 * split.size());
    code.store(Representation.INT, end);
  }

  /** Replaces a reference and its bits by one value. */
  static void box(Code code) {
    code.callStatic(Split.class, "box", "(" + Names.OBJECT + "J)" + Names.OBJECT);
  }

  static void referenceOf(Code code) {
    code.callStatic(Split.class, "referenceOf", "(" + Names.OBJECT + ")" + Names.OBJECT);
  }

  static void bitsOf(Code code) {
    code.callStatic(Split.class, "bitsOf", "(" + Names.OBJECT + ")J");
  }

  /** Makes a boxed result split, so that the caller's arithmetic never sees a box. */
  void splitResult(Code code, Representation result) {
    if (convention.splits(result)) {
      code.pushConstant(results, Split.class);
      code.callStatic(
          Split.class,
          "splitResult",
          "(" + Names.OBJECT + Split.class.descriptorString() + ")" + Names.OBJECT);
    }
  }

  /** Boxes what a call has just returned. */
  void boxResult(Code code, Representation result) {
    if (convention.splits(result)) {
      code.pushConstant(results, Split.class);
      code.callStatic(
          Split.class,
          "boxResult",
          "(" + Names.OBJECT + Split.class.descriptorString() + ")" + Names.OBJECT);
    }
  }
}
