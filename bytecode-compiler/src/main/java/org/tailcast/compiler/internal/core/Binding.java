package org.tailcast.compiler.internal.core;

import org.jspecify.annotations.Nullable;

/** One step of a {@link Expression.Let}. Without a variable, the value is discarded. */
public record Binding(@Nullable Variable variable, Expression value) {
  public static Binding effect(Expression value) {
    return new Binding(null, value);
  }
}
