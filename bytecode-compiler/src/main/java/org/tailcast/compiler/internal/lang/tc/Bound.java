package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.value.Representation;

/** The variables of one pattern or one {@code let}, and the steps that give them their values. */
final class Bound {
  final List<Binding> steps = new ArrayList<>();
  final List<Context.Symbol> symbols = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final boolean isTopLevel;
  private final Problems problems;

  Bound(boolean isTopLevel, Problems problems) {
    this.isTopLevel = isTopLevel;
    this.problems = problems;
  }

  Context.Symbol declare(String name, GradualType type, Span span) {
    Variable variable =
        isTopLevel ? Variable.global(name, Representation.REFERENCE) : Values.variable(name);
    Context.Symbol symbol = new Context.Symbol(variable, type);
    if (!name.equals(Pattern.WILDCARD)) {
      if (!names.add(name)) {
        problems.error(name + " is bound twice here", span);
      }
      symbols.add(symbol);
    }
    return symbol;
  }

  /** Evaluates an expression now, to be used more than once. */
  Use hold(Expression value) {
    if (value instanceof Use use) {
      return use;
    }
    Variable variable = Values.variable("%matched");
    steps.add(new Binding(variable, value));
    return new Use(variable, value.span());
  }
}
