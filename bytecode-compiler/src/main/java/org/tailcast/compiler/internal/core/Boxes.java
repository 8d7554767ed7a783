package org.tailcast.compiler.internal.core;

import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** Mutable cells in the core. A box is a vector of one element. */
public final class Boxes {
  private Boxes() {}

  public static Expression create(Expression value, Span span) {
    return Primitive.of(Opcode.BOX, Representation.REFERENCE, span, value);
  }

  public static Expression read(Expression box, Representation element, Span span) {
    return Primitive.of(Opcode.VECTOR_GET, element, span, box, Numeral.integer(0, span));
  }

  public static Expression write(Expression box, Expression value, Span span) {
    return Primitive.of(
        Opcode.VECTOR_SET, Representation.INT, span, box, Numeral.integer(0, span), value);
  }
}
