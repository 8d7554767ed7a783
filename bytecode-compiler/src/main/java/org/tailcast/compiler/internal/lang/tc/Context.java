package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.value.Atoms;

/** What is known at one point of a program: what its names mean, and what tests have shown. */
final class Context {
  /** A variable, with its type before any test. */
  record Symbol(Variable variable, GradualType type) {}

  /**
   * The case of an overloaded function that is being checked.
   *
   * @param isExact whether only arguments of this type can reach the code that it is lowered to
   * @param isFirst whether dead code has yet to be searched for unbound names
   */
  record Overload(GradualType argument, boolean isExact, boolean isFirst) {}

  private record Local(String name, Symbol symbol, @Nullable Local outer) {}

  final Aliases aliases;
  final @Nullable Overload overload;

  /** No run reaches this code, so it has no type errors and needs no casts. */
  final boolean isDead;

  private final Map<String, Symbol> topLevel;
  private final @Nullable Local locals;
  private final Map<Variable, GradualType> narrowed;

  Context(Aliases aliases, Map<String, Symbol> topLevel) {
    this(aliases, topLevel, null, Map.of(), null, false);
  }

  private Context(
      Aliases aliases,
      Map<String, Symbol> topLevel,
      @Nullable Local locals,
      Map<Variable, GradualType> narrowed,
      @Nullable Overload overload,
      boolean isDead) {
    this.aliases = aliases;
    this.topLevel = topLevel;
    this.locals = locals;
    this.narrowed = narrowed;
    this.overload = overload;
    this.isDead = isDead;
  }

  @Nullable Symbol lookUp(String name) {
    for (Local local = locals; local != null; local = local.outer()) {
      if (local.name().equals(name)) {
        return local.symbol();
      }
    }
    return topLevel.get(name);
  }

  /** All that a name could mean here, the built-in functions included. */
  List<String> names() {
    List<String> names = new ArrayList<>(topLevel.keySet());
    names.addAll(Prelude.names());
    names.addAll(List.of(Atoms.TRUE, Atoms.FALSE));
    for (Local local = locals; local != null; local = local.outer()) {
      names.add(local.name());
    }
    return names;
  }

  GradualType typeOf(Symbol symbol) {
    return narrowed.getOrDefault(symbol.variable(), symbol.type());
  }

  Context with(List<Symbol> symbols) {
    Local inner = locals;
    for (Symbol symbol : symbols) {
      inner = new Local(symbol.variable().name(), symbol, inner);
    }
    return new Context(aliases, topLevel, inner, narrowed, overload, isDead);
  }

  Context narrow(Symbol symbol, GradualType type) {
    Map<Variable, GradualType> more = new HashMap<>(narrowed);
    more.put(symbol.variable(), type);
    return new Context(aliases, topLevel, locals, more, overload, isDead);
  }

  Context dead() {
    return new Context(aliases, topLevel, locals, narrowed, overload, true);
  }

  Context inOverload(Overload inner) {
    Overload both =
        overload == null
            ? inner
            : new Overload(
                inner.argument(),
                inner.isExact() && overload.isExact(),
                inner.isFirst() && overload.isFirst());
    return new Context(aliases, topLevel, locals, narrowed, both, isDead);
  }

  /** Whether the types here hold for every value that can come, so that tests can be left out. */
  boolean isExact() {
    return overload == null || overload.isExact();
  }

  /** What is known where control comes from here or from there, with the same names in scope. */
  Context or(Context other, Shapes shapes) {
    if (isDead || other.isDead) {
      return isDead ? other : this;
    }
    Map<Variable, GradualType> either = new HashMap<>();
    narrowed.forEach(
        (variable, type) -> {
          GradualType alternative = other.narrowed.get(variable);
          if (alternative != null) {
            either.put(variable, shapes.join(List.of(type, alternative)));
          }
        });
    return new Context(aliases, topLevel, locals, either, overload, false);
  }
}
