package org.tailcast.compiler.internal.lang.tc.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Definition;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;

/** A parsed file, with the files that it imports. */
public final class SourceUnit {
  final Syntax syntax;
  final Aliases aliases;
  final IdentityHashMap<Definition.Import, SourceUnit> imports = new IdentityHashMap<>();

  /** What it has defined or imported so far. */
  final Map<String, Symbol> values = new HashMap<>();

  /** The names after {@code export}; null if everything is exported. */
  final @Nullable Set<String> exported;

  /** Whether an import has failed, so that any name might have been meant to come from it. */
  boolean isIncomplete;

  SourceUnit(Syntax syntax, Aliases aliases) {
    this.syntax = syntax;
    this.aliases = aliases;
    Set<String> names = new HashSet<>();
    for (Definition definition : syntax.definitions()) {
      if (definition instanceof Definition.Export export) {
        export.names().forEach(name -> names.add(name.text()));
      }
    }
    exported = names.isEmpty() ? null : names;
  }

  public Syntax syntax() {
    return syntax;
  }

  public Map<Definition.Import, SourceUnit> imports() {
    return imports;
  }

  boolean exports(String name) {
    return exported == null || exported.contains(name);
  }
}
