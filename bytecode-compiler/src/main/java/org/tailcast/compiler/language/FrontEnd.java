package org.tailcast.compiler.language;

import java.util.List;

/**
 * A source language. Put a jar that provides this service on the class path, and the commands and
 * {@code SourceCompiler} take the language's files. One instance serves every compilation, on any
 * thread.
 */
public interface FrontEnd {
  /** As {@code --language} spells it: lower-case letters, digits and hyphens. */
  String name();

  /** At least one, in lower case and with the dot. */
  List<String> extensions();

  /**
   * Makes the code that a run evaluates. Its value is dropped, so it must print its own results.
   *
   * @param text the source, with each line ending made a line feed
   */
  CoreBuilder.Code lower(String text, CoreBuilder core);
}
