package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Representation;

/** The typing rules of tuples, boxes and vectors. */
final class DataRules {
  private static final Representation REFERENCE = Representation.REFERENCE;

  private final Checker checker;

  DataRules(Checker checker) {
    this.checker = checker;
  }

  Typed tuple(Term.Tuple term) {
    List<Expression> fields = new ArrayList<>();
    List<Type> parts = new ArrayList<>();
    for (Term field : term.fields()) {
      Typed typed = checker.infer(field);
      fields.add(typed.expression());
      parts.add(typed.type());
    }
    return Checker.typed(
        new Primitive(Opcode.TUPLE, null, fields, REFERENCE, term.span()),
        checker.types.of(Constructor.TUPLE, parts));
  }

  Typed projection(Term.Projection term) {
    Typed tuple = checker.infer(term.tuple());
    int width = term.index() + 1;
    Type type =
        tuple.type() == checker.dyn
            ? checker.types.of(Constructor.TUPLE, Collections.nCopies(width, checker.dyn))
            : tuple.type();
    if (!type.is(Constructor.TUPLE) || type.partCount() < width) {
      throw new Rejection(
          Messages.mismatch("tuple-proj", "a tuple with a field " + term.index(), type),
          tuple.span());
    }
    Type field = type.part(term.index());
    return Checker.typed(
        new Primitive(
            Opcode.FIELD,
            new Immediate.Field(Type.representations(type.parts()), term.index()),
            List.of(checker.cast(tuple, type, "the tuple of a tuple-proj")),
            field.representation(),
            term.span()),
        field);
  }

  Typed access(Term.Access term) {
    return term.operator().action() == ContainerOperator.Action.CREATE ? create(term) : use(term);
  }

  private Typed create(Term.Access term) {
    ContainerOperator operator = term.operator();
    List<Term> terms = term.operands();
    List<Expression> operands = new ArrayList<>();
    if (operator.isVector()) {
      operands.add(checker.check(terms.get(0), checker.integer, "the length of a vector"));
    }
    Typed initial = checker.infer(terms.get(terms.size() - 1));
    operands.add(initial.expression());
    Opcode opcode = operator.isVector() ? Opcode.VECTOR : Opcode.BOX;
    Expression created = new Primitive(opcode, null, operands, REFERENCE, term.span());
    if (operator.container().isMonotonic()) {
      created = atElementType(Opcode.MONOTONIC, created, initial.type(), term.span());
    }
    return Checker.typed(created, checker.types.of(operator.container(), initial.type()));
  }

  private Typed use(Term.Access term) {
    ContainerOperator operator = term.operator();
    Span span = term.span();
    Typed container = checker.infer(term.operands().get(0));
    Type type = containerType(container, operator);
    Type element = type.part(0);
    List<Expression> operands = laterOperands(term, element);
    // A Dyn container is checked, and a monotonic one opened, only once all operands are in.
    Operands held = new Operands();
    Expression cells = container.expression();
    if (container.type() == checker.dyn || operator.container().isMonotonic()) {
      Typed late = new Typed(held.hold(cells), container.type(), container.span());
      operands = held.holdAll(operands);
      cells = checker.cast(late, type, operator.isVector() ? "a vector" : "a box");
    }
    if (operator.container().isMonotonic()) {
      cells = atElementType(Opcode.VIEW, cells, element, span);
    }
    operands.add(0, cells);
    return switch (operator.action()) {
      case READ -> finish(Opcode.VECTOR_GET, operands, element, held, span);
      case WRITE ->
          finish(Opcode.VECTOR_SET, operands, checker.types.of(Constructor.UNIT), held, span);
      default -> finish(Opcode.VECTOR_LENGTH, operands, checker.integer, held, span);
    };
  }

  private Type containerType(Typed container, ContainerOperator operator) {
    Type any = checker.types.of(operator.container(), checker.dyn);
    if (container.type() == checker.dyn) {
      return any;
    }
    if (!container.type().is(operator.container())) {
      String place = operator.isVector() ? "a vector operation" : "a box operation";
      throw new Rejection(Messages.mismatch(place, any, container.type()), container.span());
    }
    return container.type();
  }

  /** The index, and the value to write, where the action has them. */
  private List<Expression> laterOperands(Term.Access term, Type element) {
    ContainerOperator operator = term.operator();
    List<Term> terms = term.operands();
    List<Expression> operands = new ArrayList<>();
    if (operator.action() != ContainerOperator.Action.LENGTH) {
      operands.add(
          operator.isVector()
              ? checker.check(terms.get(1), checker.integer, "an index")
              : Numeral.integer(0, term.span()));
    }
    if (operator.action() == ContainerOperator.Action.WRITE) {
      operands.add(checker.check(terms.get(terms.size() - 1), element, "the value to store"));
    }
    return operands;
  }

  private static Typed finish(
      Opcode opcode, List<Expression> operands, Type result, Operands held, Span span) {
    return Checker.typed(
        held.around(new Primitive(opcode, null, operands, result.representation(), span)), result);
  }

  private static Expression atElementType(
      Opcode opcode, Expression vector, Type element, Span span) {
    return new Primitive(opcode, new Immediate.PoolType(element), List.of(vector), REFERENCE, span);
  }
}
