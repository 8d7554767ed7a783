package org.tailcast.compiler.internal.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Unit;

/** Core expressions on tagged values, for the languages with set-theoretic types. */
public final class Values {
  private static final Representation REFERENCE = Representation.REFERENCE;

  /** Wider literals are built in pieces, since compiled code takes few operands at once. */
  private static final int MOST_OPERANDS = 100;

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

  /** The values are evaluated in the order of their labels, which is {@link String#compareTo}'s. */
  public static Expression record(List<String> sortedLabels, List<Expression> values, Span span) {
    int first = Math.min(values.size(), MOST_OPERANDS);
    Expression record =
        labelled(Opcode.RECORD, sortedLabels.subList(0, first), 0, values.subList(0, first), span);
    for (int from = first; from < values.size(); from += MOST_OPERANDS) {
      int to = Math.min(values.size(), from + MOST_OPERANDS);
      record = update(record, sortedLabels.subList(from, to), values.subList(from, to), span);
    }
    return record;
  }

  /** The layout is all the record's labels, sorted, if its type says what they are. */
  public static Expression select(
      Expression record, String label, @Nullable List<String> layout, Span span) {
    return layout == null
        ? new Primitive(
            Opcode.RECORD_GET, new Immediate.Text(label), List.of(record), REFERENCE, span)
        : labelled(Opcode.RECORD_FIELD, layout, layout.indexOf(label), List.of(record), span);
  }

  /** Replaces or adds fields. */
  public static Expression update(
      Expression record, List<String> sortedLabels, List<Expression> values, Span span) {
    List<Expression> operands = new ArrayList<>(List.of(record));
    operands.addAll(values);
    return labelled(Opcode.RECORD_WITH, sortedLabels, 0, operands, span);
  }

  private static Expression labelled(
      Opcode opcode, List<String> labels, int place, List<Expression> operands, Span span) {
    return new Primitive(opcode, new Immediate.Labels(labels, place), operands, REFERENCE, span);
  }

  public static Expression ref(Expression content, Span span) {
    return operation(Opcode.REF, span, content);
  }

  public static Expression read(Expression ref, Span span) {
    return operation(Opcode.REF_GET, span, ref);
  }

  public static Expression write(Expression ref, Expression value, Span span) {
    return givingUnit(Primitive.of(Opcode.REF_SET, Representation.INT, span, ref, value));
  }

  public static Expression array(List<Expression> items, Span span) {
    if (items.size() <= MOST_OPERANDS) {
      return new Primitive(Opcode.ARRAY, null, items, REFERENCE, span);
    }
    Variable array = Variable.temporary("array", REFERENCE);
    List<Binding> steps = new ArrayList<>();
    steps.add(
        new Binding(array, arrayMake(literal((long) items.size(), span), items.get(0), span)));
    for (int index = 1; index < items.size(); index++) {
      Expression at = literal((long) index, span);
      steps.add(Binding.effect(setElement(new Use(array, span), at, items.get(index), span)));
    }
    return new Let(steps, new Use(array, span), span);
  }

  public static Expression index(Expression array, Expression index, Span span) {
    return operation(Opcode.ARRAY_GET, span, array, index);
  }

  public static Expression store(Expression array, Expression index, Expression value, Span span) {
    return givingUnit(setElement(array, index, value, span));
  }

  private static Expression setElement(
      Expression array, Expression index, Expression value, Span span) {
    return Primitive.of(Opcode.ARRAY_SET, Representation.INT, span, array, index, value);
  }

  public static Expression arrayMake(Expression length, Expression value, Span span) {
    return operation(Opcode.ARRAY_MAKE, span, length, value);
  }

  public static Expression arrayLength(Expression array, Span span) {
    return operation(Opcode.ARRAY_LENGTH, span, array);
  }

  private static Expression givingUnit(Expression effect) {
    Span span = effect.span();
    return new Let(List.of(Binding.effect(effect)), literal(Unit.VALUE, span), span);
  }

  public static Expression raise(Expression value, Span span) {
    return operation(Opcode.RAISE, span, value);
  }

  /**
   * Runs the body under a handler. Then, outside it and in tail position, it goes on with the
   * body's value, or with the packet of what the body has raised.
   */
  public static Expression attempt(
      Expression body,
      Variable value,
      Expression onValue,
      Variable exception,
      Expression onRaise,
      Span span) {
    Variable outcome = Variable.temporary("outcome", REFERENCE);
    Lambda handled = new Lambda("handled expression", List.of(), body, body.span());
    Expression choice =
        new If(
            Primitive.of(Opcode.IS_PACKET, Representation.INT, span, new Use(outcome, span)),
            let(exception, new Use(outcome, span), onRaise),
            let(value, new Use(outcome, span), onValue),
            span);
    return let(outcome, operation(Opcode.ATTEMPT, span, handled), choice);
  }

  /** The value in a packet. */
  public static Expression raised(Expression packet, Span span) {
    return operation(Opcode.PACKET_VALUE, span, packet);
  }

  /** Lets a packet travel on, with the position where it was first raised. */
  public static Expression raiseAgain(Expression packet, Span span) {
    return operation(Opcode.RERAISE, span, packet);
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
