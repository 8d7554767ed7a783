package org.tailcast.assembler.internal;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Lexer;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.syntax.Cursor;

/** A place in one line of assembly. Each method first skips white space. */
final class Line implements Cursor {
  private static final char COMMENT = ';';
  private static final char END = '\n';

  private final SourceFile file;
  private final String text;
  private int position;
  private int lastEnd;
  private int nesting;

  Line(SourceFile file, int start) {
    this.file = file;
    text = file.text();
    position = start;
    lastEnd = start;
  }

  /** A second reader of the rest of the line, for looking ahead. */
  Line copy() {
    return new Line(file, position);
  }

  @Override
  public int start() {
    while (at(position) != END && Spelling.isSpace(at(position))) {
      position++;
    }
    return position;
  }

  @Override
  public char peek() {
    return at(start());
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  boolean atEnd() {
    return peek() == END || peek() == COMMENT;
  }

  void expectEnd() {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  @Override
  public boolean accept(String symbol) {
    boolean found = text.startsWith(symbol, start());
    if (found) {
      take(symbol.length());
    }
    return found;
  }

  @Override
  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  @Override
  public boolean acceptWord(String word) {
    return lengthOf(Spelling::isInWord) == word.length() && accept(word);
  }

  @Override
  public String peekWord() {
    return text.substring(start(), position + lengthOf(Spelling::isInWord));
  }

  @Override
  public String word(String what) {
    return run(Spelling::isInWord, what);
  }

  @Override
  public String identifier(String what) {
    return run(next -> Character.isLetterOrDigit(next) || next == '_', what);
  }

  int natural(String what) {
    int start = start();
    try {
      return Integer.parseInt(run(next -> next >= '0' && next <= '9', what));
    } catch (NumberFormatException tooLarge) {
      throw new Rejection("this number is too large", since(start));
    }
  }

  String run(IntPredicate belongs, String what) {
    int length = lengthOf(belongs);
    if (length == 0) {
      throw expected(what);
    }
    return take(length);
  }

  private int lengthOf(IntPredicate belongs) {
    int end = start();
    while (at(end) != END && belongs.test(at(end))) {
      end++;
    }
    return end - position;
  }

  private String take(int length) {
    position += length;
    lastEnd = position;
    return text.substring(position - length, position);
  }

  Name name(String what) {
    int start = start();
    String stem = peek() == '"' ? string(what) : word(what);
    int number = at(position) == '#' && accept("#") ? natural("a number after #") : 1;
    return new Name(stem, number, since(start));
  }

  String string(String what) {
    if (peek() != '"') {
      throw expected(what);
    }
    int start = position;
    take(pastQuotation(start) - start);
    return embedded(start, tokens -> tokens.expect(Token.Kind.LITERAL, what).value().toString());
  }

  private int pastQuotation(int start) {
    char mark = at(start);
    int end = start + 1;
    while (at(end) != mark && at(end) != END) {
      end += (at(end) == '\\' && at(end + 1) != END) ? 2 : 1;
    }
    return at(end) == END ? end : end + 1;
  }

  /** Hands a type or a literal, up to the end of its operand, to a parser of {@code .tc} tokens. */
  <T> T inSetNotation(Function<Tokens, T> parser) {
    int start = start();
    int depth = 0;
    lastEnd = start;
    while (!atEnd() && !endsOperand(depth)) {
      char next = peek();
      if (next == '"' || next == '\'') {
        take(pastQuotation(position) - position);
      } else if (next == '`' || Character.isLetter(next)) {
        run(each -> Character.isLetterOrDigit(each) || "`_'".indexOf(each) >= 0, "a name");
      } else if (next == '#') {
        throw expected("';' to start a comment");
      } else {
        depth += next == '(' || next == '{' ? 1 : next == ')' || next == '}' ? -1 : 0;
        take(1);
      }
    }
    return embedded(start, parser);
  }

  private boolean endsOperand(int depth) {
    return peek() == '@'
        || (peek() == ',' && depth <= 0)
        || text.startsWith("=>", position)
        || Spelling.CAST_WORDS.stream()
            .anyMatch(
                word ->
                    text.startsWith(word, position)
                        && !Spelling.isInWord(at(position + word.length())));
  }

  /** The parser's positions count from {@code start}. */
  private <T> T embedded(int start, Function<Tokens, T> parser) {
    SourceFile piece = new SourceFile("", text.substring(start, lastEnd));
    try {
      Tokens tokens = new Lexer(piece).tokens();
      T result = parser.apply(tokens);
      tokens.expect(Token.Kind.END, "the end of the operand");
      return result;
    } catch (Rejection fault) {
      Span span = fault.span();
      throw new Rejection(fault.reason(), span == null ? since(start) : shifted(span, start));
    }
  }

  Span shifted(Span inPiece, int start) {
    return new Span(file, start + inPiece.start(), start + inPiece.end());
  }

  @Override
  public Span since(int start) {
    return new Span(file, start, Math.max(start, lastEnd));
  }

  @Override
  public <T> T nested(Supplier<T> parser) {
    InputLimit.NESTING.require(++nesting, since(start()));
    T result = parser.get();
    nesting--;
    return result;
  }

  @Override
  public Rejection expected(String what) {
    int length =
        atEnd()
            ? 0
            : Math.max(
                Character.charCount(text.codePointAt(position)), lengthOf(Spelling::isInWord));
    String found =
        length == 0
            ? "the end of the line"
            : "'" + Spelling.brief(text.substring(position, position + length)) + "'";
    return new Rejection(
        "expected " + what + ", found " + found, new Span(file, position, position + length));
  }
}
