package org.tailcast.conformance.grift.reference;

import java.util.List;
import java.util.Map;

/** A checked expression, in which every cast is explicit. A box is a vector of one element. */
sealed interface Expression {
  record Constant(Value value) implements Expression {}

  record Variable(String name) implements Expression {}

  record Lambda(List<String> parameters, Type.Function type, Expression body)
      implements Expression {}

  record Call(Expression operator, List<Expression> operands) implements Expression {}

  record Operation(Primitive primitive, List<Expression> operands) implements Expression {}

  record Cast(Expression operand, Type source, Type target, String label) implements Expression {}

  record Let(List<String> names, List<Expression> values, Expression body) implements Expression {}

  record Letrec(List<String> names, List<Expression> values, Expression body)
      implements Expression {}

  record If(Expression test, Expression consequent, Expression alternative) implements Expression {}

  record Switch(Expression selector, Map<Long, Expression> arms, Expression otherwise)
      implements Expression {}

  record Begin(List<Expression> steps) implements Expression {}

  record Repeat(
      String index,
      Expression from,
      Expression to,
      String accumulator,
      Expression initial,
      Expression body)
      implements Expression {}

  record Tuple(List<Expression> fields) implements Expression {}

  record Projection(Expression tuple, int index) implements Expression {}

  record Allocate(Type.Container type, Expression length, Expression initial)
      implements Expression {}

  record Length(Expression container) implements Expression {}

  record Read(Type.Container type, Expression container, Expression index, String label)
      implements Expression {}

  record Write(
      Type.Container type, Expression container, Expression index, Expression value, String label)
      implements Expression {}

  /** A top-level expression, which prints a line chosen by its static type. */
  record Show(Expression operand, Type type) implements Expression {}
}
