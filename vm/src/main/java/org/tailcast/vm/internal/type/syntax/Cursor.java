package org.tailcast.vm.internal.type.syntax;

import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/**
 * A place in the text that holds a type. Each method first skips white space. A {@code what} says,
 * for the message, what was expected.
 */
public interface Cursor {
  /** Skips to the next item, and returns its offset. */
  int start();

  /** From an offset to the end of the last item taken. */
  Span since(int start);

  char peek();

  String peekWord();

  boolean accept(String symbol);

  /** Takes a word only if it is the whole of the next one. */
  boolean acceptWord(String word);

  void expect(String symbol);

  String word(String what);

  /** Letters, digits and underscores, which an operator may follow without a space. */
  String identifier(String what);

  /** Parses something that can hold itself. */
  <T> T nested(Supplier<T> parser);

  Rejection expected(String what);
}
