package org.tailcast.compiler.internal.frontend.phrase;

import java.util.Collection;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** The definitions that have been entered so far. An entry leaves it as it was. */
public interface TopLevel {
  /** Throws the {@link Rejection} of the entry's first syntax error, if it has one. */
  void parse(SourceFile entry);

  /** Checks and lowers the compilation's main file, or throws a {@link Rejection}. */
  Phrase enter(Compilation entry);

  /** The names of the values and types in scope, with the built-in ones and the keywords. */
  Collection<String> words();
}
