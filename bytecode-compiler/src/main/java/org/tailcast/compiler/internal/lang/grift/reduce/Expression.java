package org.tailcast.compiler.internal.lang.grift.reduce;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;

/** A term of the two calculi. A form that checks one of its parts has the label for that check. */
public sealed interface Expression {
  /** An integer, or a Boolean as 0 or 1. */
  record Constant(GradualType type, long bits) implements Expression {}

  /** A variable. Only closed terms are substituted, so a name cannot be captured. */
  record Variable(String name) implements Expression {}

  /** A lambda, which is bare if it has no domain. Its label is for the result. */
  record Lambda(
      String parameter,
      @Nullable GradualType domain,
      @Nullable GradualType codomain,
      Expression body,
      BlameLabel label)
      implements Expression {
    boolean isBare() {
      return domain == null;
    }

    Lambda withBody(Expression other) {
      return new Lambda(parameter, domain, codomain, other, label);
    }
  }

  /** A call. Its label is for the operand. */
  record Application(Expression operator, Expression operand, BlameLabel label, Span span)
      implements Expression {
    Application with(Expression newOperator, Expression newOperand) {
      return new Application(newOperator, newOperand, label, span);
    }

    /** The label for an operator that is no function. */
    BlameLabel operatorLabel() {
      return new BlameLabel("a call of a Dyn value", false, span, label.fault(), null);
    }
  }

  /** {@code e : A}. */
  record Annotation(Expression body, GradualType type, BlameLabel label) implements Expression {
    Annotation withBody(Expression other) {
      return new Annotation(other, type, label);
    }
  }

  /**
   * The paper's curried addition, applied to both operands.
   *
   * @param hasTakenLeft whether the left operand has been cast, and is part of the constant
   */
  record Sum(
      Expression left,
      Expression right,
      BlameLabel leftLabel,
      BlameLabel rightLabel,
      boolean hasTakenLeft)
      implements Expression {
    Sum with(Expression newLeft, Expression newRight) {
      return new Sum(newLeft, newRight, leftLabel, rightLabel, hasTakenLeft);
    }

    /** The operand whose turn it is. */
    Expression operand() {
      return hasTakenLeft ? right : left;
    }

    BlameLabel label() {
      return hasTakenLeft ? rightLabel : leftLabel;
    }

    Sum withOperand(Expression operand) {
      return hasTakenLeft ? with(left, operand) : with(operand, right);
    }

    /** What is left once the operand whose turn it is has proved to be this integer. */
    Expression take(Constant integer) {
      if (!hasTakenLeft) {
        return new Sum(integer, right, leftLabel, rightLabel, true);
      }
      return new Constant(integer.type(), ((Constant) left).bits() + integer.bits());
    }
  }

  /** A pair. */
  record Pair(Expression first, Expression second) implements Expression {
    Expression part(int index) {
      return index == 0 ? first : second;
    }
  }

  /** A component of a pair, counted from 0. */
  record Projection(Expression pair, int index, BlameLabel label) implements Expression {
    Projection withPair(Expression other) {
      return new Projection(other, index, label);
    }
  }

  /**
   * A closed value with its dynamic type, which in λe is its tag. Neither substitution nor the
   * search for a redex enters one: through sharing, a value can be exponentially large.
   */
  record Value(Expression form, GradualType type) implements Expression {}
}
