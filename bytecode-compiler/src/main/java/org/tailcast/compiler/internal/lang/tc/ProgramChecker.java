package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.vm.internal.bytecode.HostNames;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Unit;

/** Checks the files of a program, and lowers them to the function that a run calls. */
final class ProgramChecker {
  private final Compilation compilation;
  private final Checker checker;
  final List<Binding> steps = new ArrayList<>();

  /** The names that each file has defined or imported so far. */
  private final Map<SourceUnit, Map<String, Context.Symbol>> scopes = new HashMap<>();

  private final Map<String, Context.Symbol> hostValues = new HashMap<>();
  private final Map<Variable, Span> definitions = new HashMap<>();
  private final List<Context.Symbol> symbols = new ArrayList<>();
  private @Nullable Span mainSpan;

  ProgramChecker(Compilation compilation, GradualTypes types, Problems problems, Casts casts) {
    this.compilation = compilation;
    checker = new Checker(types, problems, casts);
    for (String name : compilation.hostValues()) {
      Variable variable = Variable.global(HostNames.IMPORT + name, Representation.REFERENCE);
      hostValues.put(name, new Context.Symbol(variable, types.unknown()));
    }
  }

  Lambda check(SourceUnit root) {
    Context.Symbol main = scopeOf(root).get("main");
    if (main != null && mainSpan != null) {
      Use value = new Use(main.variable(), mainSpan);
      Expression isUnit = Values.is(value, checker.types.singleton(Unit.VALUE), mainSpan);
      Expression print = Values.printLine(Builtin.SHOW, value, mainSpan);
      steps.add(Binding.effect(new If(isUnit, Numeral.integer(0, mainSpan), print, mainSpan)));
    }
    for (String name : compilation.exports()) {
      export(name, scopeOf(root).get(name));
    }
    return Values.program(steps, root.file);
  }

  private void export(String name, Context.@Nullable Symbol symbol) {
    Span span = symbol == null ? null : definitions.get(symbol.variable());
    if (symbol == null || span == null) {
      checker.problems.error(compilation.noExport(name), new Span(compilation.main(), 0, 0));
      return;
    }
    Typed value = new Typed(new Use(symbol.variable(), span), symbol.type(), span);
    Variable export = Variable.global(HostNames.EXPORT + name, Representation.REFERENCE);
    steps.add(
        new Binding(
            export, checker.casts.cast(value, checker.types.unknown(), "the export " + name)));
  }

  /** A file's definitions run where it is first imported. */
  private Map<String, Context.Symbol> scopeOf(SourceUnit unit) {
    Map<String, Context.Symbol> known = scopes.get(unit);
    return known != null ? known : extend(hostValues, unit);
  }

  /** What a file has defined itself, in order. */
  List<Context.Symbol> definedIn(SourceFile file) {
    return symbols.stream()
        .filter(symbol -> Objects.requireNonNull(definitions.get(symbol.variable())).file() == file)
        .toList();
  }

  /** Checks a file that sees some names from the start, and returns all that it ends with. */
  Map<String, Context.Symbol> extend(Map<String, Context.Symbol> given, SourceUnit unit) {
    Map<String, Context.Symbol> scope = new HashMap<>(given);
    scopes.put(unit, scope);
    for (Definition definition : unit.definitions) {
      if (definition instanceof Definition.Alias type) {
        attempt(() -> unit.aliases.check(type.alias()), type.alias().span());
      }
    }
    for (Definition definition : unit.definitions) {
      if (definition instanceof Definition.Import request) {
        scopeOf(Objects.requireNonNull(unit.imports.get(request)))
            .forEach(
                (name, symbol) -> {
                  // A host value is in every file, and must not hide a definition by being
                  // imported.
                  if (definitions.containsKey(symbol.variable())) {
                    scope.put(name, symbol);
                  }
                });
      } else if (definition instanceof Definition.Values values) {
        define(values, new Context(unit.aliases, scope), scope);
      }
    }
    return scope;
  }

  private void attempt(Runnable work, Span span) {
    checker.sets.beginQuery();
    try {
      work.run();
    } catch (Rejection error) {
      checker.problems.error(error, span);
    }
  }

  private void define(
      Definition.Values values, Context context, Map<String, Context.Symbol> scope) {
    Bound bound;
    try {
      bound = checker.bindings.group(values.group(), true, context);
    } catch (Rejection tooComplex) {
      // Its names are left undefined, so any later error could be a false one.
      checker.problems.error(tooComplex, values.span());
      checker.problems.stopAtErrors();
      return;
    }
    steps.addAll(bound.steps);
    symbols.addAll(bound.symbols);
    for (Context.Symbol symbol : bound.symbols) {
      scope.put(symbol.variable().name(), symbol);
      definitions.put(symbol.variable(), values.span());
      mainSpan = symbol.variable().name().equals("main") ? values.span() : mainSpan;
    }
  }
}
