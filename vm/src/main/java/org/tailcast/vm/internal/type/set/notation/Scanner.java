package org.tailcast.vm.internal.type.set.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Numbers;
import org.tailcast.vm.internal.value.Text;

/** What the lexers of the ML-like languages have in common. */
public abstract class Scanner {
  /** Reading an integer takes quadratic time. */
  private static final int MAXIMUM_DIGITS = 100_000;

  protected final String text;
  protected int position;
  private final SourceFile source;
  private final List<String> symbols;
  private int start;

  /** A symbol must come before any that it starts with. */
  protected Scanner(SourceFile source, List<String> symbols) {
    this.source = source;
    this.symbols = symbols;
    text = source.text();
  }

  /** Reads from a character that is not white space. Returns null after a comment. */
  protected abstract @Nullable Token scan();

  public final Tokens tokens() {
    return tokens(0, text.length());
  }

  /** Those that start in a range of the text. */
  public final Tokens tokens(int from, int to) {
    position = from;
    List<Token> tokens = new ArrayList<>();
    int openBrackets = 0;
    while (position < to) {
      char next = peek(0);
      start = position;
      if (isSpace(next)) {
        position++;
      } else {
        Token token = scan();
        if (token != null) {
          tokens.add(token);
          // The parser counts too, but only once the tokens of all the brackets have filled the
          // heap.
          openBrackets = Math.max(0, openBrackets + bracketChange(token));
          InputLimit.NESTING.require(openBrackets, token.span());
        }
      }
    }
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
    tokens.add(new Token(Token.Kind.END, "", "", new Span(source, end, end)));
    return new Tokens(tokens);
  }

  /** A byte-order mark is left in the middle of files that have been joined. */
  public static boolean isSpace(char next) {
    return Character.isWhitespace(next) || Character.isSpaceChar(next) || next == '\ufeff';
  }

  /** The offset after a comment that may hold others, or -1 if it is never closed. */
  public static int endOfComment(String text, int start, String open, String close) {
    int end = start;
    int depth = 0;
    do {
      if (end >= text.length()) {
        return -1;
      }
      int change = text.startsWith(open, end) ? 1 : text.startsWith(close, end) ? -1 : 0;
      depth += change;
      end += change == 0 ? 1 : open.length();
    } while (depth > 0);
    return end;
  }

  private static int bracketChange(Token token) {
    if (token.kind() != Token.Kind.SYMBOL || token.text().length() != 1) {
      return 0;
    }
    return "([{".contains(token.text()) ? 1 : ")]}".contains(token.text()) ? -1 : 0;
  }

  /** A line feed past the end. */
  protected final char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : '\n';
  }

  protected static boolean isDigit(char next) {
    return next >= '0' && next <= '9';
  }

  protected static boolean startsName(char next) {
    return Character.isLetter(next) || next == '_';
  }

  protected final String lexeme() {
    return text.substring(start, position);
  }

  protected final Token token(Token.Kind kind, Object value) {
    return new Token(kind, lexeme(), value, new Span(source, start, position));
  }

  protected final Token error(String message) {
    return token(Token.Kind.ERROR, message);
  }

  protected final void skipName() {
    while (startsName(peek(0)) || isDigit(peek(0)) || peek(0) == '\'') {
      position++;
    }
  }

  protected final void skipDigits() {
    while (isDigit(peek(0)) || peek(0) == '_') {
      position++;
    }
  }

  protected final @Nullable Token lineComment() {
    while (peek(0) != '\n') {
      position++;
    }
    return null;
  }

  protected final @Nullable Token nestedComment(String open, String close) {
    int end = endOfComment(text, position, open, close);
    position = end < 0 ? text.length() : end;
    return end < 0 ? error("this comment is never closed") : null;
  }

  /** A string without escapes. */
  protected final Token rawString() {
    int first = ++position;
    int end = text.indexOf('"', first);
    if (end < 0) {
      return error("this string is never closed");
    }
    position = end + 1;
    return token(Token.Kind.LITERAL, new Text(text.substring(first, end)));
  }

  /** Reads digits, which must fit 64 bits. */
  protected final Token machineInteger() {
    while (isDigit(peek(0))) {
      position++;
    }
    try {
      return token(Token.Kind.LITERAL, Long.parseLong(lexeme()));
    } catch (NumberFormatException tooLarge) {
      return error("this number does not fit 64 bits");
    }
  }

  protected final Token word(Set<String> keywords) {
    skipName();
    String word = lexeme();
    if (keywords.contains(word)) {
      return token(Token.Kind.SYMBOL, word);
    }
    return token(
        Character.isUpperCase(word.charAt(0)) ? Token.Kind.TYPE_NAME : Token.Kind.NAME, word);
  }

  /** The digits that have just been skipped. */
  protected final Token integer() {
    if (position - start > MAXIMUM_DIGITS) {
      return error("an integer may have at most " + MAXIMUM_DIGITS + " digits");
    }
    return token(Token.Kind.LITERAL, Numbers.parse(lexeme().replace("_", "")));
  }

  protected final Token atom() {
    position++;
    if (!startsName(peek(0))) {
      return error("expected the name of an atom after `");
    }
    skipName();
    return token(Token.Kind.LITERAL, Atoms.named(lexeme().substring(1)));
  }

  protected final Token symbol() {
    for (String symbol : symbols) {
      if (symbol.charAt(0) == peek(0) && text.startsWith(symbol, position)) {
        position += symbol.length();
        return new Token(Token.Kind.SYMBOL, symbol, symbol, new Span(source, start, position));
      }
    }
    int code = text.codePointAt(position);
    position += Character.charCount(code);
    boolean plain = code > ' ' && code < 127;
    return error(
        "unexpected character "
            + (plain ? lexeme() : String.format("U+%04X (%s)", code, Character.getName(code))));
  }
}
