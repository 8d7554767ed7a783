package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.NameStacks;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.notation.Token;

/** The names in scope, and how often each linear variable has been used. */
final class Scope {
  /** A variable that must be used once, or if it is affine once at most. */
  private record Linear(int level, boolean affine) {}

  private final NameStacks<Variable> variables = new NameStacks<>();
  private final NameStacks<Type> types = new NameStacks<>();
  private final Map<Variable, Linear> linear = new HashMap<>();
  private final Set<Variable> mentioned = new HashSet<>();
  private Set<Variable> spent = new LinkedHashSet<>();

  /** How many of the enclosing terms can run any number of times. */
  private int level;

  private boolean isInType;

  /** Starts where another scope, at its top level, stands. */
  void copy(Scope other) {
    variables.assume(other.variables.visible());
    types.assume(other.types.visible());
    linear.putAll(other.linear);
    spent.addAll(other.spent);
  }

  Set<String> variableNames() {
    return variables.names();
  }

  List<String> typeNames() {
    List<String> names = new ArrayList<>(types.names());
    names.addAll(List.of("Bot", "Unit", "Int", "Nat", "Double", "String"));
    return names;
  }

  void bind(Variable variable) {
    variables.push(variable.name(), variable);
  }

  void restrict(Variable variable, boolean affine) {
    linear.put(variable, new Linear(level, affine));
  }

  void unbind(Variable variable, Span site) {
    variables.pop(variable.name());
    if (linear.remove(variable) != null && !spent.remove(variable) && !isInType) {
      throw new Rejection(variable.name() + " is linear, and is never used", site);
    }
  }

  @Nullable Variable peek(String name) {
    return variables.peek(name);
  }

  Variable use(String name, Span site) {
    Variable variable = peek(name);
    if (variable == null) {
      throw new Rejection(
          name + " is not defined" + SpellingHint.among(name, variableNames()), site);
    }
    mentioned.add(variable);
    Linear limit = isInType ? null : linear.get(variable);
    if (limit != null && limit.level() < level) {
      throw new Rejection(name + " is linear, and this code can run any number of times", site);
    }
    if (limit != null && !spent.add(variable)) {
      throw new Rejection(name + " is linear, and has been used already", site);
    }
    return variable;
  }

  boolean wasMentioned(Variable variable) {
    return mentioned.contains(variable);
  }

  void bindType(String name, Type type) {
    types.push(name, type);
  }

  <T> T withType(Token name, Type type, Supplier<T> body) {
    bindType(name.text(), type);
    T result = body.get();
    types.pop(name.text());
    return result;
  }

  Type type(Token name) {
    Type type = types.peek(name.text());
    if (type == null) {
      throw new Rejection(
          "the type "
              + name.text()
              + " is not defined"
              + SpellingHint.among(name.text(), typeNames()),
          name.span());
    }
    return type;
  }

  /**
   * Checks code that can run any number of times, and so can use no linear variable from outside.
   */
  <T> T repeatable(Supplier<T> body) {
    level++;
    T result = body.get();
    level--;
    return result;
  }

  /** A mention in a type is no use. */
  <T> T inType(Supplier<T> body) {
    boolean outer = isInType;
    isInType = true;
    T result = body.get();
    isInType = outer;
    return result;
  }

  /** Checks branches, which must all use the same linear variables. */
  void alternatives(List<Runnable> branches, Span site) {
    Set<Variable> before = spent;
    Set<Variable> bySome = new LinkedHashSet<>(before);
    List<Set<Variable>> byEach = new ArrayList<>();
    for (Runnable branch : branches) {
      spent = new LinkedHashSet<>(before);
      branch.run();
      byEach.add(spent);
      bySome.addAll(spent);
    }
    for (Variable variable : bySome) {
      boolean isUneven = byEach.stream().anyMatch(used -> !used.contains(variable));
      if (isUneven && !Objects.requireNonNull(linear.get(variable)).affine()) {
        throw new Rejection(variable.name() + " is linear, and only some branches use it", site);
      }
    }
    spent = bySome;
  }
}
