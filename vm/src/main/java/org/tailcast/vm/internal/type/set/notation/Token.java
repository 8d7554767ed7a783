package org.tailcast.vm.internal.type.set.notation;

import org.tailcast.vm.internal.diagnostics.Span;

/**
 * A word of source text.
 *
 * @param value the constant that a literal stands for, or the message of an error
 */
public record Token(Kind kind, String text, Object value, Span span) {
  /** A keyword is a {@link #SYMBOL}. */
  public enum Kind {
    NAME,
    TYPE_NAME,
    LITERAL,
    SYMBOL,
    /** Text that is no token. The parser complains on reaching it, and can then go on. */
    ERROR,
    END
  }

  public boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }
}
