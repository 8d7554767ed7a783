package org.tailcast.compiler.internal.core;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** Core expressions for the languages whose types are values. Every value is a reference. */
public final class Reified {
  private static final Representation REFERENCE = Representation.REFERENCE;
  private static final List<Representation> PAIR = List.of(REFERENCE, REFERENCE);

  private Reified() {}

  /**
   * A type, as an operand.
   *
   * @param outline as much of it as the compiler knows
   * @param code makes it, without evaluating the parts that are closures
   */
  public record TypeCode(TypeValue outline, Expression code) {
    public static TypeCode constant(TypeValue type, Span span) {
      return new TypeCode(type, typed(Opcode.TYPE_VALUE, type, List.of(), span));
    }

    /** The outline's head on these parts. */
    public static TypeCode of(TypeValue outline, List<TypeCode> parts, Span span) {
      if (outline.isPlain()) {
        return constant(outline, span);
      }
      List<Expression> operands = new ArrayList<>();
      for (TypeCode part : parts) {
        operands.add(part.code());
      }
      return new TypeCode(outline, typed(Opcode.TYPE_MAKE, outline, operands, span));
    }
  }

  private static Expression typed(
      Opcode opcode, TypeValue type, List<Expression> operands, Span span) {
    return new Primitive(opcode, new Immediate.PoolType(type), operands, REFERENCE, span);
  }

  public static Expression cast(
      Expression value, TypeCode source, TypeCode target, BlameLabel label) {
    return (source.outline().isPlain() && target.outline().isPlain())
        ? new Expression.Cast(value, source.outline(), target.outline(), label)
        : Values.operation(Opcode.CAST_APPLY, label.span(), value, castOf(source, target, label));
  }

  /** Casts an argument without forcing it. */
  public static Expression castLater(
      Expression argument, TypeCode source, TypeCode target, BlameLabel label) {
    return Values.operation(
        Opcode.CAST_DELAY, label.span(), argument, castOf(source, target, label));
  }

  private static Expression castOf(TypeCode source, TypeCode target, BlameLabel label) {
    boolean isConstant = source.outline().isPlain() && target.outline().isPlain();
    return new Primitive(
        isConstant ? Opcode.CAST_VALUE : Opcode.CAST_MAKE,
        new Immediate.PoolCast(source.outline(), target.outline(), label),
        isConstant ? List.of() : List.of(source.code(), target.code()),
        REFERENCE,
        label.span());
  }

  public static Expression pair(Expression first, Expression second, Span span) {
    return Values.operation(Opcode.TUPLE, span, first, second);
  }

  public static Expression part(Expression pair, int index, Span span) {
    return new Primitive(
        Opcode.FIELD, new Immediate.Field(PAIR, index), List.of(pair), REFERENCE, span);
  }

  public static Expression wrap(Expression number) {
    return Values.operation(Opcode.WRAP, number.span(), number);
  }

  public static Expression unwrap(Expression value, Representation number) {
    if (value instanceof Primitive made && made.opcode() == Opcode.WRAP) {
      return made.operands().get(0);
    }
    return (value instanceof Primitive made
            && made.immediate() instanceof Immediate.Datum datum
            && datum.value() instanceof Long constant)
        ? Numeral.integer(constant, value.span())
        : Primitive.of(Opcode.UNWRAP, number, value.span(), value);
  }

  /** The natural number that is {@code change} more. */
  public static Expression add(Expression natural, long change, Span span) {
    return wrap(
        Primitive.of(
            Opcode.ADD,
            Representation.INT,
            span,
            unwrap(natural, Representation.INT),
            Numeral.integer(change, span)));
  }

  /** Takes a natural number apart. The successor's code sees the predecessor. */
  public static Expression caseNatural(
      Variable natural, Expression zero, Variable predecessor, Expression successor, Span span) {
    Expression value = new Use(natural, span);
    return new If(
        unwrap(value, Representation.INT),
        Values.let(predecessor, add(value, -1, span), successor),
        zero,
        span);
  }

  public static Expression printLine(Expression value) {
    Span span = value.span();
    return Values.printLine(Builtin.DISPLAY, Values.operation(Opcode.SHOW, span, value), span);
  }
}
