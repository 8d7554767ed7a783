package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.value.Atoms;

/** Resolves the top level of each file, and what the files offer to each other. */
public final class Resolver {
  final Resolution resolution = new Resolution();
  final GradualTypes types;
  final Problems problems;

  private final Loader loader;
  private final Prelude prelude;
  private final Map<String, Symbol> hostValues = new HashMap<>();
  private final Set<SourceUnit> started = new HashSet<>();
  private final SourceUnit root;
  private final Scope given;

  /** Resolves a file that sees some names from the start. */
  public Resolver(
      Compilation compilation,
      Syntax syntax,
      Scope given,
      Prelude prelude,
      GradualTypes types,
      Problems problems) {
    this.types = types;
    this.problems = problems;
    this.prelude = prelude;
    this.given = given;
    loader = new Loader(compilation, types, problems);
    for (String name : compilation.hostValues()) {
      Symbol symbol = new Symbol(name, new Span(syntax.file(), 0, 0), Symbol.Origin.HOST);
      symbol.setType(types.unknown());
      hostValues.put(name, symbol);
    }
    root = loader.load(syntax, given.aliases);
    resolve(root);
  }

  public Resolution resolution() {
    return resolution;
  }

  /** All that the file ends with. */
  public Scope scope() {
    return new Scope(given.values.with(root.values), root.aliases.visible());
  }

  /** Resolves an expression that follows the file's definitions. */
  public void expression(Term term) {
    new TermResolver(this, root).term(term);
  }

  /** Leaves out the {@code main} of each imported file, unless a name leads to it. */
  public void dropImportedMains() {
    Map<Symbol, Integer> mentions = new HashMap<>();
    resolution.symbols.values().forEach(symbol -> mentions.merge(symbol, 1, Integer::sum));
    Set<Symbol> dropped = new HashSet<>();
    resolution.steps.removeIf(
        step ->
            step.file().file() != root.syntax.file()
                && step.definition().group().binds().size() == 1
                && step.definition().group().binds().get(0).pattern() instanceof Pattern.Name name
                && name.name().equals("main")
                && mentions.getOrDefault(resolution.symbol(name), 0) == 1
                && dropped.add(resolution.symbol(name)));
    root.values.values().removeAll(dropped);
  }

  /** A file's definitions run where it is first imported. */
  private void resolve(SourceUnit unit) {
    if (!started.add(unit)) {
      return;
    }
    List<Definition> definitions = unit.syntax.definitions();
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Alias alias) {
        check(alias, unit);
      }
    }
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Import request) {
        bringIn(request, unit);
      } else if (definition instanceof Definition.Values values) {
        for (Symbol symbol : new TermResolver(this, unit).topLevel(values.group(), Map.of())) {
          symbol.setDefinition(values.span());
          unit.values.put(symbol.name(), symbol);
        }
        resolution.steps.add(new Resolution.Step(values, unit.syntax));
      } else if (definition instanceof Definition.Invalid invalid) {
        invalid
            .names()
            .forEach(name -> unit.values.put(name.text(), invalid(name.text(), name.span())));
      }
    }
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Export export) {
        export.names().forEach(name -> requireDefined(name, unit));
      }
    }
  }

  private void check(Definition.Alias alias, SourceUnit unit) {
    resolution
        .aliases
        .computeIfAbsent(alias.name(), unused -> new LinkedHashSet<>())
        .add(alias.span());
    types.sets().beginQuery();
    try {
      unit.aliases.check(alias);
    } catch (Rejection error) {
      problems.error(error, alias.span());
    }
  }

  private void bringIn(Definition.Import request, SourceUnit unit) {
    SourceUnit imported = unit.imports.get(request);
    if (imported == null) {
      return;
    }
    resolve(imported);
    String prefix = request.module() == null ? "" : request.module() + ".";
    Map.copyOf(imported.values)
        .forEach(
            (name, symbol) -> {
              if (imported.exports(name) && !name.contains(".")) {
                unit.values.put(prefix + name, symbol);
              }
            });
  }

  private void requireDefined(Token name, SourceUnit unit) {
    if (!unit.values.containsKey(name.text())
        && !unit.aliases.has(name.text())
        && !unit.isIncomplete) {
      String hint = SpellingHint.among(name.text(), unit.values.keySet());
      problems.error("there is no definition of " + name.text() + " to export" + hint, name.span());
    }
  }

  Symbol invalid(String name, Span span) {
    Symbol symbol = new Symbol(name, span, Symbol.Origin.INVALID);
    symbol.setType(types.empty());
    return symbol;
  }

  /** What a name means outside every function of a file; null if nothing. */
  @Nullable Symbol lookUp(Term.Name use, SourceUnit unit) {
    String name = use.toString();
    boolean isLibrary = loader.library.owns(unit);
    Symbol symbol = unit.values.get(name);
    if (symbol == null && !isLibrary) {
      Symbol earlier = unit == root ? given.lookUp(name) : null;
      symbol = earlier != null ? earlier : hostValues.get(name);
    }
    if (symbol == null) {
      // A file of the library reaches a built-in that it hides as Prelude.name.
      symbol =
          prelude.lookUp(
              isLibrary && Library.PRELUDE.equals(use.module()) ? use.name() : name, isLibrary);
    }
    if (symbol == null && !importsAs(unit, use.module())) {
      String module = Objects.requireNonNullElse(use.module(), Library.PRELUDE);
      SourceUnit home =
          use.module() == null || Library.MODULES.contains(module)
              ? loader.library.unit(module)
              : null;
      symbol =
          home != null && (isLibrary || home.exports(use.name()))
              ? home.values.get(use.name())
              : null;
    }
    Library.Reached reached = symbol == null ? null : loader.library.reach(symbol);
    if (reached != null) {
      new TermResolver(this, reached.unit())
          .topLevel(reached.definition().group(), reached.unit().values);
      resolution.library.add(new Resolution.Step(reached.definition(), reached.unit().syntax));
    }
    return symbol;
  }

  private static boolean importsAs(SourceUnit unit, @Nullable String module) {
    return module != null
        && unit.imports.keySet().stream().anyMatch(request -> module.equals(request.module()));
  }

  /** Says why a name means nothing, and what may have been meant. */
  String explainUnbound(Term.Name use, SourceUnit unit, Set<String> locals) {
    String unbound = "unbound name " + use;
    for (Map.Entry<Definition.Import, SourceUnit> entry : unit.imports.entrySet()) {
      SourceUnit imported = entry.getValue();
      if (Objects.equals(entry.getKey().module(), use.module())
          && imported.values.containsKey(use.name())
          && !imported.exports(use.name())) {
        return use.name() + " is private to " + imported.syntax.file().name();
      }
    }
    if (!problems.areFew()) {
      return unbound;
    }
    Set<String> known = new TreeSet<>(locals);
    known.addAll(unit.values.keySet());
    known.addAll(given.values.names());
    known.addAll(hostValues.keySet());
    known.addAll(Prelude.names());
    known.addAll(List.of(Atoms.TRUE, Atoms.FALSE));
    List<String> candidates = new ArrayList<>(known);
    candidates.addAll(loader.library.names());
    List<String> qualified =
        candidates.stream()
            .filter(name -> name.endsWith("." + use.name()) || name.equals(use.name()))
            .toList();
    String misspelt = SpellingHint.among(use.toString(), candidates);
    return unbound
        + (qualified.isEmpty() || (use.module() != null && !misspelt.isEmpty())
            ? misspelt
            : "; did you mean " + String.join(" or ", qualified) + "?");
  }
}
