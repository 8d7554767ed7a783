package org.tailcast.compiler.internal.frontend.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Immediate;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Warning;
import org.tailcast.compiler.language.CoreBuilder;
import org.tailcast.compiler.language.Operator;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;
import org.tailcast.vm.internal.value.Representation;

/** Builds the core for a front end from outside, by the rules of the gradual lambda calculus. */
final class CheckingBuilder implements CoreBuilder {
  private final Compilation compilation;
  private final Types types;
  private final Type dyn;

  CheckingBuilder(Compilation compilation, Types types) {
    this.compilation = compilation;
    this.types = types;
    dyn = type(Base.DYN);
  }

  Expression.Lambda program(Code code) {
    return Values.program(List.of(Binding.effect(Handles.expression(code))), compilation.main());
  }

  @Override
  public Type type(Base base) {
    return Handles.of(types.of(Constructor.valueOf(base.name())));
  }

  @Override
  public Type functionType(List<Type> parameters, Type result) {
    return Handles.of(types.function(Handles.types(parameters), Handles.type(result)));
  }

  @Override
  public Type tupleType(List<Type> fields) {
    if (fields.isEmpty()) {
      throw new IllegalArgumentException("a tuple needs a field");
    }
    return Handles.of(types.of(Constructor.TUPLE, Handles.types(fields)));
  }

  @Override
  public Variable variable(String name, Type type) {
    return new Handles.OfVariable(name, type);
  }

  @Override
  public Code use(Variable variable, Range range) {
    Handles.OfVariable used = (Handles.OfVariable) variable;
    return Handles.of(new Expression.Use(used.variable(), span(range)), used.type());
  }

  @Override
  public Code integer(long value, Range range) {
    return Handles.of(Numeral.integer(value, span(range)), type(Base.INT));
  }

  @Override
  public Code real(double value, Range range) {
    long bits = Double.doubleToRawLongBits(value);
    return Handles.of(new Numeral(Representation.FLOAT, bits, span(range)), type(Base.FLOAT));
  }

  @Override
  public Code truth(boolean value, Range range) {
    return Handles.of(Numeral.integer(value ? 1 : 0, span(range)), type(Base.BOOL));
  }

  @Override
  public Code apply(Operator operator, List<Code> operands, Range range) {
    List<Type> parts = signature(operator).stream().map(this::type).toList();
    Type result = parts.get(parts.size() - 1);
    return primitive(
        Opcode.valueOf(operator.name()), null, arguments(operands, parts, range), result, range);
  }

  /** The operands, and then the result. */
  private static List<Base> signature(Operator operator) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> List.of(Base.INT, Base.INT, Base.INT);
      case LESS, EQUAL -> List.of(Base.INT, Base.INT, Base.BOOL);
      case FLOAT_ADD, FLOAT_SUBTRACT, FLOAT_MULTIPLY, FLOAT_DIVIDE ->
          List.of(Base.FLOAT, Base.FLOAT, Base.FLOAT);
      case FLOAT_LESS, FLOAT_EQUAL -> List.of(Base.FLOAT, Base.FLOAT, Base.BOOL);
      case TO_FLOAT -> List.of(Base.INT, Base.FLOAT);
      case READ_INT -> List.of(Base.INT);
      case PRINT_INT -> List.of(Base.INT, Base.UNIT);
      case PRINT_FLOAT -> List.of(Base.FLOAT, Base.INT, Base.UNIT);
    };
  }

  @Override
  public Code print(String text, Range range) {
    return primitive(
        Opcode.PRINT_TEXT, new Immediate.Text(text), List.of(), type(Base.UNIT), range);
  }

  private Code primitive(
      Opcode opcode,
      @Nullable Immediate immediate,
      List<Expression> operands,
      Type type,
      Range range) {
    return Handles.of(new Primitive(opcode, immediate, operands, held(type), span(range)), type);
  }

  @Override
  public Code choose(Code test, Code consequent, Code alternative, Range range) {
    Type type = consequent.type().equals(alternative.type()) ? consequent.type() : dyn;
    return Handles.of(
        new Expression.If(
            coerce(test, type(Base.BOOL), "the test"),
            coerce(consequent, type, "a branch"),
            coerce(alternative, type, "a branch"),
            span(range)),
        type);
  }

  @Override
  public Code sequence(List<Code> steps, Range range) {
    Code last = steps.get(steps.size() - 1);
    List<Binding> effects = new ArrayList<>();
    for (Code step : steps.subList(0, steps.size() - 1)) {
      effects.add(Binding.effect(Handles.expression(step)));
    }
    return Handles.of(
        new Expression.Let(effects, Handles.expression(last), span(range)), last.type());
  }

  @Override
  public Code let(Variable variable, Code value, Code body, Range range) {
    List<Binding> bindings = List.of(binding(variable, value));
    return Handles.of(
        new Expression.Let(bindings, Handles.expression(body), span(range)), body.type());
  }

  @Override
  public Code letRecursive(List<Variable> variables, List<Code> values, Code body, Range range) {
    if (variables.size() != values.size()) {
      throw new IllegalArgumentException("each variable needs one value");
    }
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      bindings.add(binding(variables.get(i), values.get(i)));
    }
    return Handles.of(
        new Expression.Letrec(bindings, Handles.expression(body), span(range)), body.type());
  }

  private Binding binding(Variable variable, Code value) {
    Handles.OfVariable bound = (Handles.OfVariable) variable;
    return new Binding(
        bound.variable(), coerce(value, bound.type(), "the value of " + bound.variable().name()));
  }

  @Override
  public Code function(String name, List<Variable> parameters, Code body, Range range) {
    List<Handles.OfVariable> bound =
        parameters.stream().map(Handles.OfVariable.class::cast).toList();
    return Handles.of(
        new Expression.Lambda(
            name,
            bound.stream().map(Handles.OfVariable::variable).toList(),
            Handles.expression(body),
            span(range)),
        functionType(bound.stream().map(Handles.OfVariable::type).toList(), body.type()));
  }

  @Override
  public Code call(Code function, List<Code> arguments, Range range) {
    Type type =
        Handles.type(function.type()).is(Constructor.FUNCTION)
            ? function.type()
            : functionType(Collections.nCopies(arguments.size(), dyn), dyn);
    Expression operator = coerce(function, type, "the function");
    List<Type> parts = Handles.parts(type);
    Type result = parts.get(parts.size() - 1);
    return Handles.of(
        new Expression.Call(
            operator, arguments(arguments, parts, range), held(result), span(range)),
        result);
  }

  private List<Expression> arguments(List<Code> arguments, List<Type> signature, Range range) {
    int arity = signature.size() - 1;
    if (arguments.size() != arity) {
      throw error("the number of arguments is " + arguments.size() + ", expected " + arity, range);
    }
    List<Expression> passed = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      passed.add(coerce(arguments.get(i), signature.get(i), "argument " + (i + 1)));
    }
    return passed;
  }

  @Override
  public Code tuple(List<Code> fields, Range range) {
    Type type = tupleType(fields.stream().map(Code::type).toList());
    return primitive(
        Opcode.TUPLE, null, fields.stream().map(Handles::expression).toList(), type, range);
  }

  @Override
  public Code field(Code tuple, int index, Range range) {
    boolean isTuple = Handles.type(tuple.type()).is(Constructor.TUPLE);
    Type type =
        isTuple ? tuple.type() : tupleType(Collections.nCopies(Math.max(index, 0) + 1, dyn));
    List<Type> fields = Handles.parts(type);
    if (index < 0 || index >= fields.size()) {
      throw error(tuple.type() + " has no field " + index, range);
    }
    Immediate place =
        new Immediate.Field(fields.stream().map(CheckingBuilder::held).toList(), index);
    return primitive(
        Opcode.FIELD, place, List.of(coerce(tuple, type, "the tuple")), fields.get(index), range);
  }

  @Override
  public Code cast(Code value, Type target, Range range) {
    return Handles.of(coerce(value, target, "the expression", span(range)), target);
  }

  private Expression coerce(Code code, Type target, String role) {
    return coerce(code, target, role, Handles.expression(code).span());
  }

  private Expression coerce(Code code, Type target, String role, Span span) {
    if (code.type().equals(target)) {
      return Handles.expression(code);
    }
    if (!types.consistent(Handles.type(code.type()), Handles.type(target))) {
      throw new Rejection(role + " has type " + code.type() + ", expected " + target, span);
    }
    return new Expression.Cast(
        Handles.expression(code),
        Handles.type(code.type()),
        Handles.type(target),
        new BlameLabel(role, false, span));
  }

  @Override
  public void warn(String message, Range range) {
    compilation.warn(new Warning(message, span(range)));
  }

  @Override
  public RuntimeException error(String message, Range range) {
    return new Rejection(message, span(range));
  }

  private static Representation held(Type type) {
    return Handles.type(type).representation();
  }

  private Span span(Range range) {
    Objects.checkFromToIndex(range.start(), range.end(), compilation.main().text().length());
    return new Span(compilation.main(), range.start(), range.end());
  }
}
