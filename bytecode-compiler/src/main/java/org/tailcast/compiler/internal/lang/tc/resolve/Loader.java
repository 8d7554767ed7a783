package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** Parses a file and all that it imports, each once, and gathers their aliases. */
public final class Loader {
  final Library library;
  private final Compilation compilation;
  private final GradualTypes types;
  private final Problems problems;
  private final Map<SourceFile, SourceUnit> units = new HashMap<>();

  public Loader(Compilation compilation, GradualTypes types, Problems problems) {
    this.compilation = compilation;
    this.types = types;
    this.problems = problems;
    library = new Library(this, compilation);
  }

  public SourceUnit load(SourceFile file) {
    SourceUnit known = units.get(file);
    return known != null ? known : load(Syntax.parse(file, types, problems), new Definitions<>());
  }

  List<Definition> parse(Span range) {
    return Syntax.definitions(range, types, problems);
  }

  /** Loads what a parsed file imports, and defines its aliases beside those that it inherits. */
  SourceUnit load(Syntax syntax, Definitions<Aliases.Alias> inherited) {
    SourceUnit unit = new SourceUnit(syntax, new Aliases(types, library, inherited));
    units.put(syntax.file(), unit);
    for (Definition definition : syntax.definitions()) {
      if (definition instanceof Definition.Import request) {
        try {
          SourceUnit imported = load(compilation.open(request.path(), request.span()));
          unit.imports.put(request, imported);
          unit.aliases.importAll(imported, request.module());
          unit.isIncomplete |= imported.isIncomplete;
        } catch (Rejection unreadable) {
          problems.error(unreadable, request.span());
          unit.isIncomplete = true;
          unit.aliases.expectGaps();
        }
      }
    }
    for (Definition definition : syntax.definitions()) {
      if (definition instanceof Definition.Alias alias) {
        try {
          unit.aliases.define(alias);
        } catch (Rejection clash) {
          problems.error(clash, alias.span());
        }
      }
    }
    return unit;
  }
}
