package org.tailcast.compiler.internal.lang.ldgv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * A checked term.
 *
 * @param index the term as a type can hold it, if it is a variable, a literal or a cast of these
 */
record Typed(Expression code, Type type, @Nullable Index index, Span span) {
  Typed(Expression code, Type type, Span span) {
    this(code, type, null, span);
  }

  /** This term after some bindings, as the term at a place. */
  Typed after(List<Binding> bindings, Span whole) {
    return new Typed(bindings.isEmpty() ? code : new Let(bindings, code, whole), type, whole);
  }
}
