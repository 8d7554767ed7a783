package org.tailcast.repl.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.SourceFile;

/** What a REPL needs of the command that starts it. */
public interface Surroundings {
  InputStream in();

  OutputStream out();

  PrintStream err();

  Environment environment();

  boolean colour();

  /** Whether the streams are those of a person at a terminal. */
  boolean isInteractive();

  /** Throws a {@link Rejection} if the file cannot be read. */
  SourceFile read(String name);

  Compilation.Importer importerFor(SourceFile entry);

  /** Reports a failure, and returns the exit code for it. */
  int report(Failure failure, String name);
}
