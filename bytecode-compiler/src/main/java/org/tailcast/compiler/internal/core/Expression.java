package org.tailcast.compiler.internal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** An expression. Its parts are evaluated from left to right. */
public sealed interface Expression {
  Representation representation();

  Span span();

  /** This expression with each of its direct parts rewritten, in order. */
  default Expression map(UnaryOperator<Expression> rewrite) {
    return this;
  }

  static List<Expression> mapAll(List<Expression> parts, UnaryOperator<Expression> rewrite) {
    List<Expression> rewritten = new ArrayList<>();
    for (Expression part : parts) {
      rewritten.add(rewrite.apply(part));
    }
    return rewritten;
  }

  static List<Representation> representations(List<Expression> parts) {
    List<Representation> representations = new ArrayList<>();
    for (Expression part : parts) {
      representations.add(part.representation());
    }
    return representations;
  }

  private static List<Binding> mapValues(List<Binding> all, UnaryOperator<Expression> rewrite) {
    List<Binding> rewritten = new ArrayList<>();
    for (Binding binding : all) {
      rewritten.add(new Binding(binding.variable(), rewrite.apply(binding.value())));
    }
    return rewritten;
  }

  /** An integer, or the bits of a float. */
  record Numeral(Representation representation, long bits, Span span) implements Expression {
    public static Numeral integer(long value, Span span) {
      return new Numeral(Representation.INT, value, span);
    }
  }

  /** The value of a variable. */
  record Use(Variable variable, Span span) implements Expression {
    @Override
    public Representation representation() {
      return variable.representation();
    }
  }

  /**
   * One instruction on its operands. If it pushes nothing, the value is the integer 0. The operand
   * of an {@code attempt} is a lambda with no parameters, whose closure is never made.
   */
  record Primitive(
      Opcode opcode,
      @Nullable Immediate immediate,
      List<Expression> operands,
      Representation representation,
      Span span)
      implements Expression {
    public static Primitive of(
        Opcode opcode, Representation result, Span span, Expression... operands) {
      return new Primitive(opcode, null, List.of(operands), result, span);
    }

    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new Primitive(opcode, immediate, mapAll(operands, rewrite), representation, span);
    }
  }

  /** A cast. Some semantics look only at its target. */
  record Cast(Expression value, TypeGraph source, TypeGraph target, BlameLabel label)
      implements Expression {
    @Override
    public Representation representation() {
      return target.representation();
    }

    @Override
    public Span span() {
      return label.span();
    }

    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new Cast(rewrite.apply(value), source, target, label);
    }
  }

  /** The test is an integer, and false if 0. */
  record If(Expression test, Expression consequent, Expression alternative, Span span)
      implements Expression {
    @Override
    public Representation representation() {
      return consequent.representation();
    }

    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new If(
          rewrite.apply(test), rewrite.apply(consequent), rewrite.apply(alternative), span);
    }
  }

  /** Runs the bindings in order. Neighbours that bind lambdas may mention each other. */
  record Let(List<Binding> bindings, Expression body, Span span) implements Expression {
    @Override
    public Representation representation() {
      return body.representation();
    }

    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new Let(mapValues(bindings, rewrite), rewrite.apply(body), span);
    }
  }

  /**
   * Recursive bindings of anything. The values are assigned together, and it is an error to use a
   * variable of the group before then.
   */
  record Letrec(List<Binding> bindings, Expression body, Span span) implements Expression {
    @Override
    public Representation representation() {
      return body.representation();
    }

    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new Letrec(mapValues(bindings, rewrite), rewrite.apply(body), span);
    }
  }

  /** Folds {@code body} into the accumulator, for each index with {@code from <= index < to}. */
  record Repeat(
      Variable accumulator,
      Variable index,
      Expression initial,
      Expression from,
      Expression to,
      Expression body,
      Span span)
      implements Expression {
    @Override
    public Representation representation() {
      return accumulator.representation();
    }

    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new Repeat(
          accumulator,
          index,
          rewrite.apply(initial),
          rewrite.apply(from),
          rewrite.apply(to),
          rewrite.apply(body),
          span);
    }
  }

  /**
   * A function, which may have free variables.
   *
   * @param annotations its own type, if it has one, and then that of each partial application
   */
  record Lambda(
      String name,
      List<Variable> parameters,
      List<Optional<TypeGraph>> annotations,
      Expression body,
      Span span)
      implements Expression {
    public Lambda(String name, List<Variable> parameters, Expression body, Span span) {
      this(name, parameters, List.of(), body, span);
    }

    @Override
    public Representation representation() {
      return Representation.REFERENCE;
    }

    @Override
    public Lambda map(UnaryOperator<Expression> rewrite) {
      return new Lambda(name, parameters, annotations, rewrite.apply(body), span);
    }
  }

  /** A call of a function value. */
  record Call(
      Expression operator, List<Expression> arguments, Representation representation, Span span)
      implements Expression {
    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new Call(rewrite.apply(operator), mapAll(arguments, rewrite), representation, span);
    }
  }

  /** After lifting: a closure of the procedure at an index. */
  record Closure(int procedure, List<Expression> captures, Span span) implements Expression {
    @Override
    public Representation representation() {
      return Representation.REFERENCE;
    }

    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new Closure(procedure, mapAll(captures, rewrite), span);
    }
  }

  /** After lifting: a call of the procedure at an index, with what it captures first. */
  record DirectCall(
      int procedure, List<Expression> arguments, Representation representation, Span span)
      implements Expression {
    @Override
    public Expression map(UnaryOperator<Expression> rewrite) {
      return new DirectCall(procedure, mapAll(arguments, rewrite), representation, span);
    }
  }
}
