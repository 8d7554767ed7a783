package org.tailcast.compiler.internal.lang.tc;

import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;

/** A term lowered to the core, with its type and its place in the source. */
record Typed(Expression expression, GradualType type, Span span) {}
