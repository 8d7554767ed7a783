package org.tailcast.compiler.internal.lang.tc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** Parses a file and all that it imports, each once, and gathers their aliases. */
final class Loader {
  private final Compilation compilation;
  private final GradualTypes types;
  private final Problems problems;
  private final Map<SourceFile, SourceUnit> units = new HashMap<>();

  Loader(Compilation compilation, GradualTypes types, Problems problems) {
    this.compilation = compilation;
    this.types = types;
    this.problems = problems;
  }

  SourceUnit load(SourceFile file) {
    SourceUnit known = units.get(file);
    if (known != null) {
      return known;
    }
    List<Definition> definitions =
        new DefinitionParser(new TailcastLexer(file).tokens(), types).definitions(problems);
    return resolve(new SourceUnit(file, definitions, new Aliases(types)));
  }

  /** Loads what a parsed file imports, and defines its aliases. */
  SourceUnit resolve(SourceUnit unit) {
    List<Definition> definitions = unit.definitions;
    units.put(unit.file, unit);
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Import request) {
        try {
          SourceUnit imported = load(compilation.open(request.path(), request.span()));
          unit.imports.put(request, imported);
          unit.aliases.importAll(imported.aliases);
        } catch (Rejection unreadable) {
          problems.error(unreadable, request.span());
        }
      }
    }
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Alias type) {
        try {
          unit.aliases.define(type.alias());
        } catch (Rejection clash) {
          problems.error(clash, type.alias().span());
        }
      }
    }
    return unit;
  }
}
