package org.tailcast.compiler.internal.lang.grift;

import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Type;

/** A term lowered to the core, with its type and its place in the source. */
record Typed(Expression expression, Type type, Span span) {}
