package org.tailcast.compiler.internal.core;

import java.util.List;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/**
 * Core expressions on tagged values, for the languages with set-theoretic types.
 */
public final class Values {
  private static final Representation REFERENCE = Representation.REFERENCE;

  private Values() {}

  public static Variable variable(String name) {
    return Variable.local(name, REFERENCE);
  }

  public static Expression literal(Object value, Span span) {
    return new Primitive(Opcode.LITERAL, new Immediate.Datum(value), List.of(), REFERENCE, span);
  }

  /** An instruction that gives a value. */
  public static Expression operation(Opcode opcode, Span span, Expression... operands) {
    return Primitive.of(opcode, REFERENCE, span, operands);
  }

  public static Expression builtin(Builtin builtin, List<Expression> operands, Span span) {
    return new Primitive(
        Opcode.BUILTIN, new Immediate.Operation(builtin), operands, REFERENCE, span);
  }

  /** A test, for an {@link If}. */
  public static Expression is(Expression value, TypeGraph type, Span span) {
    return new Primitive(
        Opcode.IS, new Immediate.PoolType(type), List.of(value), Representation.INT, span);
  }

  public static Expression call(Expression function, Expression argument, Span span) {
    return new Call(function, List.of(argument), REFERENCE, span);
  }

  public static Expression cast(Expression value, TypeGraph type, BlameLabel label) {
    return new Expression.Cast(value, type, type, label);
  }

  public static Expression let(Variable variable, Expression value, Expression body) {
    return new Let(List.of(new Binding(variable, value)), body, body.span());
  }

  /** Writes the string that a built-in makes of a value. Its own value is the int 0. */
  public static Expression print(Builtin notation, Expression value, Span span) {
    return Primitive.of(
        Opcode.PRINT_STRING, Representation.INT, span, builtin(notation, List.of(value), span));
  }

  public static Expression printLine(Builtin notation, Expression value, Span span) {

    Expression newline =
        new Primitive(
            Opcode.PRINT_TEXT, new Immediate.Text("\n"), List.of(), Representation.INT, span);
    return new Let(List.of(Binding.effect(print(notation, value, span))), newline, span);
  }

  /** The function that a run calls. */
  public static Lambda program(List<Binding> steps, SourceFile source) {
    Span start = new Span(source, 0, 0);
    return new Lambda(
        "top level", List.of(), new Let(steps, Numeral.integer(0, start), start), start);
  }
}
