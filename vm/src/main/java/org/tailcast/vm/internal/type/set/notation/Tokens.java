package org.tailcast.vm.internal.type.set.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;

/** A parser's place in a list of tokens. */
public final class Tokens {

  private final List<Token> tokens;
  private final Map<String, int[]> groupEnds = new HashMap<>();
  private int position;
  private int nesting;

  /** The last token must be the end. */
  public Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  /** How far ahead the token is that follows the next group in these brackets; else the end. */
  public int pastBrackets(String open, String close) {
    if (groupEnds.get(open) == null) {
      groupEnds.put(open, findGroupEnds(open, close));
    }
    return Objects.requireNonNull(groupEnds.get(open))[Math.min(position, tokens.size() - 1)]
        - position;
  }

  /** For every position at once, as asking at each level of a deep nest would be quadratic. */
  private int[] findGroupEnds(String open, String close) {
    int[] ends = new int[tokens.size()];
    Deque<Integer> closers = new ArrayDeque<>();
    int next = tokens.size();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (tokens.get(i).is(close)) {
        closers.push(i);
      } else if (tokens.get(i).is(open)) {
        next = closers.isEmpty() ? tokens.size() : closers.pop() + 1;
      }
      ends[i] = next;
    }
    return ends;
  }

  /** The place, for {@link #moveTo}. */
  public int position() {
    return position;
  }

  public void moveTo(int place) {
    position = place;
  }

  public Token next() {
    Token token = peek();
    position++;
    return token;
  }

  public boolean at(String symbol) {
    return peek().is(symbol);
  }

  public boolean at(Token.Kind kind) {
    return peek().kind() == kind;
  }

  public boolean accept(String symbol) {
    boolean found = at(symbol);
    position += found ? 1 : 0;
    return found;
  }

  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  public Token expect(Token.Kind kind, String what) {
    if (!at(kind)) {
      throw expected(what);
    }
    return next();
  }

  public Rejection expected(String what) {
    Token token = peek();
    if (token.kind() == Token.Kind.ERROR) {
      return new Rejection(token.value().toString(), token.span());
    }
    String found = token.kind() == Token.Kind.END ? "the end" : "'" + token.text() + "'";
    return new Rejection("expected " + what + ", found " + found, token.span());
  }

  /** From the start of a span to the end of the last token taken. */
  public Span since(Span start) {
    int end = tokens.get(Math.min(position, tokens.size()) - 1).span().end();
    return new Span(start.file(), start.start(), Math.max(start.start(), end));
  }

  /** Parses something that can hold itself. */
  public <T> T nested(Supplier<T> parser) {
    try {
      InputLimit.NESTING.require(++nesting, peek().span());
      return parser.get();
    } finally {
      nesting--;
    }
  }
}
