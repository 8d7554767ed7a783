package org.tailcast.assembler.internal;

import org.tailcast.vm.internal.diagnostics.Span;

/**
 * A name as it is written.
 *
 * @param number tells apart things that have the same name in the module; 1 if none is written
 */
record Name(String stem, int number, Span span) {
  /** The same for all the ways to write this name. */
  String key() {
    return Spelling.name(stem, number);
  }
}
