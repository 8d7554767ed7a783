package org.tailcast.compiler.internal.lang.tc;

import java.util.IdentityHashMap;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** A parsed file, with the files that it imports. */
final class SourceUnit {
  final SourceFile file;
  final List<Definition> definitions;
  final Aliases aliases;
  final IdentityHashMap<Definition.Import, SourceUnit> imports = new IdentityHashMap<>();

  SourceUnit(SourceFile file, List<Definition> definitions, Aliases aliases) {
    this.file = file;
    this.definitions = definitions;
    this.aliases = aliases;
  }
}
