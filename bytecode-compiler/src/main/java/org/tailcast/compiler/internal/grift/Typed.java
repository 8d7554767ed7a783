package org.tailcast.compiler.internal.grift;

import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.vm.internal.failure.Span;
import org.tailcast.vm.internal.types.Type;

/** A term lowered to the core, with its type and its place in the source. */
record Typed(Expression expression, Type type, Span span) {}
