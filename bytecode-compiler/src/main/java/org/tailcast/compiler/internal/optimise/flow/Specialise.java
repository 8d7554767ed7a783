package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Cast;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Letrec;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.type.simple.Types;

/**
 * Makes versions of the functions that take or give values of several kinds, so that one use does
 * not spoil the types of another. Each use first gets a version of its own; then the versions that
 * turn out to see the same shapes are made one again.
 */
final class Specialise {
  /** How long a chain of such functions, each calling the next, can be told apart. */
  private static final int ROUNDS = 5;

  /** How far into a value to look, to tell versions apart. */
  private static final int DEPTH = 4;

  private static final int GROWTH = 3;
  private static final int LEAST_BUDGET = 5_000;

  private final Map<Variable, Variable> origins = new HashMap<>();

  /** The functions of the source that are worth copying, with their sizes. */
  private final Map<Variable, Integer> mixed = new HashMap<>();

  /** For each function that this round has seen used, the versions for its later uses. */
  private final Map<Variable, List<Variable>> versions = new HashMap<>();

  private final Set<Variable> enclosing = new HashSet<>();
  private final Map<Variable, Variable> merged = new HashMap<>();
  private long budget;

  private Specialise(Lambda program) {
    budget = LEAST_BUDGET + (long) GROWTH * Copier.size(program);
  }

  /** Null if no function needs a second version. */
  static @Nullable Lambda run(Lambda program, FlowAnalysis analysis, Types types) {
    Specialise pass = new Specialise(program);
    pass.findMixed(program, analysis);
    Lambda expanded = program;
    long wholeBudget = pass.budget;
    for (int round = 0; round < ROUNDS && !pass.mixed.isEmpty(); round++) {
      long before = pass.budget;
      pass.versions.clear();
      Lambda named = expanded.map(pass::nameVersions);
      if (pass.budget == before) {
        break;
      }
      expanded = named.map(pass::addVersions);
    }
    if (pass.budget == wholeBudget) {
      return null;
    }
    FlowAnalysis apart = new FlowAnalysis(expanded, types);
    return expanded.map(body -> pass.merge(body, apart));
  }

  /** Making a function, even under casts, can be repeated or left out: nothing notices. */
  private static boolean isFunction(Expression value) {
    return value instanceof Lambda
        || (value instanceof Cast cast && cast.value() instanceof Lambda);
  }

  private static List<Binding> bindingsOf(Expression expression) {
    if (expression instanceof Let let) {
      return let.bindings();
    }
    return expression instanceof Letrec group ? group.bindings() : List.of();
  }

  private static Expression withBindings(
      Expression form, List<Binding> bindings, UnaryOperator<Expression> rewrite) {
    if (form instanceof Let let) {
      return new Let(bindings, rewrite.apply(let.body()), let.span());
    }
    return new Letrec(bindings, rewrite.apply(((Letrec) form).body()), form.span());
  }

  private Expression findMixed(Expression expression, FlowAnalysis analysis) {
    for (Binding binding : bindingsOf(expression)) {
      Variable variable = binding.variable();
      if (variable != null && isFunction(binding.value())) {
        Outline outline = new Outline(analysis.of(variable).place(), DEPTH);
        if (outline.isMixed()) {
          mixed.put(variable, Copier.size(binding.value()));
        }
      }
    }
    return expression.map(part -> findMixed(part, analysis));
  }

  /** Gives each use of a function but the first, and those in itself, a name of its own. */
  private Expression nameVersions(Expression expression) {
    if (expression instanceof Use use) {
      return new Use(versionFor(use.variable()), use.span());
    }
    if (bindingsOf(expression).isEmpty()) {
      return expression.map(this::nameVersions);
    }
    List<Binding> bindings = new ArrayList<>();
    for (Binding binding : bindingsOf(expression)) {
      enclosing.add(binding.variable());
      bindings.add(new Binding(binding.variable(), nameVersions(binding.value())));
      enclosing.remove(binding.variable());
    }
    return withBindings(expression, bindings, this::nameVersions);
  }

  private Variable versionFor(Variable function) {
    Integer size = mixed.get(origins.getOrDefault(function, function));
    if (size == null || size > budget || enclosing.contains(function)) {
      return function;
    }
    List<Variable> later = versions.putIfAbsent(function, new ArrayList<>());
    if (later == null) {
      return function;
    }
    budget -= size;
    Variable version = new Copier(origins).versionOf(function);
    later.add(version);
    return version;
  }

  private Expression addVersions(Expression expression) {
    if (bindingsOf(expression).isEmpty()) {
      return expression.map(this::addVersions);
    }
    List<Binding> bindings = new ArrayList<>();
    for (Binding binding : bindingsOf(expression)) {
      Variable function = binding.variable();
      Expression value = addVersions(binding.value());
      bindings.add(new Binding(function, value));
      for (Variable version : versions.getOrDefault(function, List.of())) {
        bindings.add(new Copier(origins).copy(Objects.requireNonNull(function), value, version));
      }
    }
    return withBindings(expression, bindings, this::addVersions);
  }

  private Expression merge(Expression expression, FlowAnalysis analysis) {
    if (expression instanceof Use use) {
      return new Use(merged.getOrDefault(use.variable(), use.variable()), use.span());
    }
    UnaryOperator<Expression> merge = part -> merge(part, analysis);
    if (bindingsOf(expression).isEmpty()) {
      return expression.map(merge);
    }
    Map<List<Object>, Variable> firstOfKind = new HashMap<>();
    for (Binding binding : bindingsOf(expression)) {
      Variable version = binding.variable();
      if (version != null && mixed.containsKey(origins.getOrDefault(version, version))) {
        String outline = new Outline(analysis.of(version).place(), DEPTH).toString();
        Variable first =
            firstOfKind.putIfAbsent(
                List.of(origins.getOrDefault(version, version), outline), version);
        if (first != null) {
          merged.put(version, first);
        }
      }
    }
    List<Binding> kept = new ArrayList<>();
    for (Binding binding : bindingsOf(expression)) {
      if (!merged.containsKey(binding.variable())) {
        kept.add(new Binding(binding.variable(), merge.apply(binding.value())));
      }
    }
    return withBindings(expression, kept, merge);
  }
}
