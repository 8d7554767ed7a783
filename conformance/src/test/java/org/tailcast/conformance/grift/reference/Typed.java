package org.tailcast.conformance.grift.reference;

/** An expression with its static type and the position of its source. */
record Typed(Expression expression, Type type, String position) {
  /** An implicit cast, which is named after the position of the expression. */
  Expression castTo(Type target) {
    return castTo(target, position);
  }

  /** Rejects inconsistent types, and inserts a cast unless they are equal. */
  Expression castTo(Type target, String label) {
    if (!Types.consistent(type, target)) {
      throw Stop.rejected(position, "inconsistent types");
    }
    return Types.equal(type, target)
        ? expression
        : new Expression.Cast(expression, type, target, label);
  }
}
