package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.NameStacks;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** Resolves the names of values, of types and of type variables within one top-level definition. */
final class TermResolver {
  private final Resolver program;
  private final Resolution resolution;
  private final Problems problems;
  private final SourceUnit unit;
  private final NameStacks<Symbol> locals = new NameStacks<>();
  private final Map<String, GradualType> variables = new HashMap<>();

  /** The bindings without {@code rec} whose values are being resolved, the innermost first. */
  private final Deque<Term.Bind> unfinished = new ArrayDeque<>();

  /** The last argument so far that starts a line, and may be meant to stand by itself. */
  private @Nullable Span stray;

  TermResolver(Resolver program, SourceUnit unit) {
    this.program = program;
    this.unit = unit;
    resolution = program.resolution;
    problems = program.problems;
  }

  /** Returns the symbols that it defines. Those of the library are {@code declared} already. */
  Collection<Symbol> topLevel(Term.Group group, Map<String, Symbol> declared) {
    return group(
        group,
        name ->
            declared.getOrDefault(
                name.name(), new Symbol(name.name(), name.span(), Symbol.Origin.TOP_LEVEL)));
  }

  private static Symbol local(Pattern.Name name) {
    return new Symbol(name.name(), name.span(), Symbol.Origin.LOCAL);
  }

  void term(Term term) {
    if (term instanceof Term.Name name) {
      resolution.symbols.put(name, lookUp(name));
    } else if (term instanceof Term.Fun fun) {
      type(fun.annotation());
      within(bind(fun.parameter()), List.of(fun.body()));
    } else if (term instanceof Term.Let let) {
      within(group(let.group(), TermResolver::local), List.of(let.body()));
    } else if (term instanceof Term.Match match) {
      term(match.subject());
      for (Term.Arm arm : match.allArms()) {
        Term guard = arm.guard();
        within(
            bind(arm.pattern()), guard == null ? List.of(arm.body()) : List.of(guard, arm.body()));
      }
    } else {
      if (term instanceof Term.Ascription ascription) {
        type(ascription.type());
      } else if (term instanceof Term.Is test) {
        testedType(test.type());
      } else if (term instanceof Term.Application call
          && !call.isPiped()
          && startsColumn(call.argument().span())) {
        stray = call.argument().span();
      }
      for (Term part : term.parts()) {
        term(part);
      }
    }
  }

  private static boolean startsColumn(Span span) {
    return span.start() > 0 && span.file().text().charAt(span.start() - 1) == '\n';
  }

  private void within(Collection<Symbol> symbols, List<Term> terms) {
    enter(symbols);
    for (Term term : terms) {
      term(term);
    }
    leave(symbols);
  }

  private void enter(Collection<Symbol> symbols) {
    for (Symbol symbol : symbols) {
      locals.push(symbol.name(), symbol);
    }
  }

  private void leave(Collection<Symbol> symbols) {
    for (Symbol symbol : symbols) {
      locals.pop(symbol.name());
    }
  }

  private Symbol lookUp(Term.Name use) {
    Symbol symbol = locals.peek(use.toString());
    symbol = symbol != null ? symbol : program.lookUp(use, unit);
    if (symbol != null) {
      resolution.hasNewForms |= !symbol.variables().isEmpty();
      return symbol;
    }
    Term.Bind own =
        unfinished.stream()
            .filter(
                bind ->
                    bind.pattern() instanceof Pattern.Name name
                        && name.name().equals(use.toString()))
            .findFirst()
            .orElse(null);
    if (own != null
        && stray != null
        && stray.start() <= use.span().start()
        && unfinished.size() == 1) {
      problems.cause(Term.STRAY, stray, own.value().span());
    } else if (own != null && own.value() instanceof Term.Fun) {
      problems.error(
          "unbound name " + use + "; for a function to call itself, use let rec", use.span());
    } else if (!unit.isIncomplete) {
      problems.error(program.explainUnbound(use, unit, locals.names()), use.span());
    }
    return program.invalid(use.name(), use.span());
  }

  private Collection<Symbol> group(Term.Group group, Function<Pattern.Name, Symbol> maker) {
    Map<String, Symbol> bound = new LinkedHashMap<>();
    for (Term.Bind bind : group.binds()) {
      pattern(bind.pattern(), bound, maker);
      if (group.isRecursive() && !(bind.pattern() instanceof Pattern.Name)) {
        problems.error("let rec binds a name, not a pattern", bind.pattern().span());
      }
    }
    List<Symbol> visible = group.isRecursive() ? List.copyOf(bound.values()) : List.of();
    enter(visible);
    for (Term.Bind bind : group.binds()) {
      List<String> owned = ownVariables(bind);
      unfinished.push(bind);
      type(bind.annotation());
      term(bind.value());
      unfinished.pop();
      for (String name : owned) {
        variables.remove(name);
      }
    }
    leave(visible);
    return bound.values();
  }

  /** A variable belongs to the outermost binding whose own annotations name it. */
  private List<String> ownVariables(Term.Bind bind) {
    Map<String, Span> named = new LinkedHashMap<>();
    collectVariables(bind.annotation(), named);
    Term inner = bind.value();
    for (; inner instanceof Term.Fun fun; inner = fun.body()) {
      collectVariables(fun.annotation(), named);
    }
    collectVariables(inner instanceof Term.Ascription result ? result.type() : null, named);
    named.keySet().removeAll(variables.keySet());
    if (named.isEmpty()) {
      return List.of();
    }
    resolution.hasNewForms = true;
    Set<GradualType> owned = new LinkedHashSet<>();
    for (String name : named.keySet()) {
      variables.put(name, program.types.newVariable(name));
      owned.add(variables.get(name));
    }
    if (bind.pattern() instanceof Pattern.Name name && isValue(bind.value())) {
      resolution.symbol(name).setVariables(owned);
    } else {
      problems.error(
          "only a binding of a function, a name or a literal can have a type variable",
          named.values().iterator().next());
      named.keySet().forEach(name -> variables.put(name, program.types.invalid()));
    }
    return List.copyOf(named.keySet());
  }

  /** Whether evaluating it can make no cell, which would then have two types. */
  private static boolean isValue(Term term) {
    boolean isMadeOfParts =
        term instanceof Term.Ascription
            || term instanceof Term.Fields
            || (term instanceof Term.Operation pair && pair.form() == Term.Form.PAIR);
    return isMadeOfParts
        ? term.parts().stream().allMatch(TermResolver::isValue)
        : term instanceof Term.Fun
            || term instanceof Term.Name
            || term instanceof Term.Constant
            || term instanceof Term.Invalid;
  }

  private static void collectVariables(@Nullable TypeSyntax syntax, Map<String, Span> named) {
    if (syntax instanceof TypeSyntax.Variable variable) {
      named.putIfAbsent(variable.name(), variable.span());
    } else if (syntax != null) {
      for (TypeSyntax part : syntax.parts()) {
        collectVariables(part, named);
      }
    }
  }

  private Collection<Symbol> bind(Pattern pattern) {
    Map<String, Symbol> bound = new LinkedHashMap<>();
    pattern(pattern, bound, TermResolver::local);
    return bound.values();
  }

  private void pattern(
      Pattern pattern, Map<String, Symbol> bound, Function<Pattern.Name, Symbol> maker) {
    if (pattern instanceof Pattern.Name name) {
      Symbol symbol = maker.apply(name);
      resolution.symbols.put(name, symbol);
      if (name.hasVariable()) {
        declare(symbol, name.span(), bound);
      }
    } else if (pattern instanceof Pattern.Either either) {
      alternatives(either, bound, maker);
    } else {
      if (pattern instanceof Pattern.Test test) {
        testedType(test.type());
      }
      for (Pattern part : pattern.parts()) {
        pattern(part, bound, maker);
      }
    }
  }

  private void declare(Symbol symbol, Span span, Map<String, Symbol> bound) {
    if (bound.put(symbol.name(), symbol) != null) {
      problems.error(symbol.name() + " is bound twice here", span);
    }
  }

  /** The same name is the same variable in each. */
  private void alternatives(
      Pattern.Either either, Map<String, Symbol> bound, Function<Pattern.Name, Symbol> maker) {
    Map<String, Symbol> shared = new LinkedHashMap<>();
    List<Set<String>> names = new ArrayList<>();
    for (Pattern part : either.parts()) {
      Map<String, Symbol> own = new HashMap<>();
      pattern(
          part,
          own,
          name ->
              name.hasVariable()
                  ? shared.computeIfAbsent(name.name(), unused -> maker.apply(name))
                  : maker.apply(name));
      names.add(own.keySet());
    }
    for (Symbol symbol : shared.values()) {
      declare(symbol, symbol.span(), bound);
      if (names.stream().anyMatch(own -> !own.contains(symbol.name()))) {
        problems.error(symbol.name() + " must be bound on every side of |", symbol.span());
      }
    }
  }

  /** A type with an error is invalid. */
  private void type(@Nullable TypeSyntax syntax) {
    if (syntax == null) {
      return;
    }
    GradualType type;
    try {
      type = unit.aliases.resolve(syntax, this::variable);
    } catch (Rejection error) {
      problems.error(error, syntax.span());
      type = program.types.invalid();
    }
    resolution.types.put(syntax, type);
  }

  private GradualType variable(TypeSyntax.Variable use) {
    GradualType variable = variables.get(use.name());
    if (variable == null) {
      throw new Rejection(
          "the type variable " + use.name() + " is in the annotations of no enclosing let",
          use.span());
    }
    return variable;
  }

  /** No cast may change the answer to a test, and nothing at run time knows a variable. */
  private void testedType(TypeSyntax syntax) {
    type(syntax);
    GradualType type = resolution.type(syntax);
    String reason = untestable(type);
    if (reason != null) {
      if (!type.reaches(part -> part == program.types.invalid())) {
        problems.error("cannot test for " + type + ", which has " + reason, syntax.span());
      }
      resolution.types.put(syntax, program.types.invalid());
    }
  }

  private static @Nullable String untestable(GradualType type) {
    if (!type.isStatic()) {
      return "a ?";
    } else if (type.has(GradualType.Form.ARROW)) {
      return "an arrow; Fun tests for any function";
    } else if (type.has(GradualType.Form.REF) || type.has(GradualType.Form.ARRAY)) {
      return "the content of a cell; Ref and Array test for any";
    }
    return type.variables().isEmpty() ? null : "a type variable";
  }
}
