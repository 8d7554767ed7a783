package org.tailcast.compiler.internal.lang.grift;

import java.util.List;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Representation;

/** The code that writes values as Grift does. The machine knows no language's notation. */
final class Printing {
  private static final int RESULT_DECIMALS = 9;
  private static final int TIMER_DECIMALS = 6;
  private static final long BEYOND_ASCII = ~0x7fL;

  private final Span span;

  Printing(Span span) {
    this.span = span;
  }

  /** The line for a top-level expression, which depends on its static type. */
  Expression result(Expression expression, Type type) {
    Use value = temporary(type.representation());
    Expression line =
        switch (type.constructor()) {
          case INT -> line("Int : ", print(Opcode.PRINT_INT, value));
          case FLOAT -> line("Float : ", decimal(value, RESULT_DECIMALS));
          case BOOL -> sequence(text("Bool : "), truthLine(value));
          case CHAR -> line("Char : ", character(value));
          case UNIT -> text("Unit : ()\n");
          case DYN -> text("Dynamic : ?\n");
          case FUNCTION -> text("Function : ?\n");
          case TUPLE -> text("Tuple : ?\n");
          case GUARDED_BOX -> text("GReference : ?\n");
          case GUARDED_VECTOR -> text("GVector : ?\n");
          case MONOTONIC_BOX -> text("MReference : ?\n");
          case MONOTONIC_VECTOR -> text("MVector : ?\n");
        };
    return let(value, expression, line);
  }

  Expression truthLine(Expression truth) {
    return new If(truth, text("#t\n"), text("#f\n"), span);
  }

  /** Grift writes nothing for a character outside ASCII. */
  Expression character(Expression code) {
    Use value = temporary(Representation.INT);
    Expression outside =
        Primitive.of(
            Opcode.AND, Representation.INT, span, value, Numeral.integer(BEYOND_ASCII, span));
    return let(
        value,
        code,
        new If(outside, Numeral.integer(0, span), print(Opcode.PRINT_CHAR, value), span));
  }

  Expression timerReport() {
    Use seconds = temporary(Representation.FLOAT);
    return let(
        seconds,
        Primitive.of(Opcode.TIMER_READ, Representation.FLOAT, span),
        line("time (sec): ", decimal(seconds, TIMER_DECIMALS)));
  }

  private Use temporary(Representation representation) {
    return new Use(Variable.temporary("printed", representation), span);
  }

  private Expression let(Use use, Expression value, Expression body) {
    return new Let(List.of(new Binding(use.variable(), value)), body, span);
  }

  private Expression line(String prefix, Expression content) {
    return sequence(text(prefix), sequence(content, text("\n")));
  }

  private Expression sequence(Expression first, Expression second) {
    return new Let(List.of(Binding.effect(first)), second, span);
  }

  private Expression decimal(Expression value, int decimals) {
    return print(Opcode.PRINT_FLOAT, value, Numeral.integer(decimals, span));
  }

  private Expression print(Opcode opcode, Expression... operands) {
    return Primitive.of(opcode, Representation.INT, span, operands);
  }

  private Expression text(String text) {
    return new Primitive(
        Opcode.PRINT_TEXT, new Immediate.Text(text), List.of(), Representation.INT, span);
  }
}
