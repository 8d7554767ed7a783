package org.tailcast.vm.internal.type.set.notation;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Text;

/** The tokens of set-theoretic types and of their constants. A language adds its own words. */
public class Lexer extends Scanner {
  private static final List<String> SYMBOLS =
      List.of("-> .. ( ) [ ] { } , : . - * | & \\ ~ ?".split(" "));
  private static final String ESCAPES = "ntr0\\\"'";
  private static final String ESCAPED = "\n\t\r\0\\\"'";
  private static final int MAXIMUM_HEX_DIGITS = 6;

  private final Set<String> keywords;

  public Lexer(SourceFile source) {
    this(source, Set.of("rec"), SYMBOLS);
  }

  protected Lexer(SourceFile source, Set<String> keywords, List<String> symbols) {
    super(source, symbols);
    this.keywords = keywords;
  }

  @Override
  protected @Nullable Token scan() {
    char next = peek(0);
    if (next == '#') {
      return lineComment();
    }
    if (startsName(next)) {
      Token word = word(keywords);
      boolean isTruth = word.text().equals(Atoms.TRUE) || word.text().equals(Atoms.FALSE);
      return isTruth ? token(Token.Kind.LITERAL, Atoms.named(word.text())) : word;
    }
    if (next == '"' || next == '\'') {
      return quoted(next);
    }
    return isDigit(next) ? number() : next == '`' ? atom() : symbol();
  }

  private Token number() {
    skipDigits();
    int wholeEnd = position;
    if (peek(0) == '.' && isDigit(peek(1))) {
      position++;
      skipDigits();
    }
    int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      position += 1 + sign;
      skipDigits();
    }
    if (startsName(peek(0))) {
      skipName();
      return error(lexeme() + " is not a number");
    }
    if (position == wholeEnd) {
      return integer();
    }
    double value = Double.parseDouble(lexeme().replace("_", ""));
    return Double.isFinite(value) ? token(Token.Kind.LITERAL, value) : error("too large a Float");
  }

  private Token quoted(char mark) {
    StringBuilder content = new StringBuilder();
    boolean wellEscaped = true;
    position++;
    while (peek(0) != mark) {
      char next = peek(0);
      if (next == '\n') {
        return error("this " + mark + " is not closed on its line");
      }
      position++;
      if (next != '\\') {
        content.append(next);
      } else if (!escape(content)) {
        wellEscaped = false;
      }
    }
    position++;
    if (!wellEscaped) {
      return error("unknown escape; there are \\n \\t \\r \\0 \\\\ \\\" \\' and \\u{hex}");
    }
    if (mark == '"') {
      return token(Token.Kind.LITERAL, new Text(content.toString()));
    }
    return content.codePointCount(0, content.length()) == 1
        ? token(Token.Kind.LITERAL, new CodePoint(content.codePointAt(0)))
        : error("a Char is one character; a String takes double quotes");
  }

  private boolean escape(StringBuilder content) {
    if (ESCAPES.indexOf(peek(0)) >= 0) {
      content.append(ESCAPED.charAt(ESCAPES.indexOf(text.charAt(position++))));
      return true;
    }
    int digits = 0;
    while (digits < MAXIMUM_HEX_DIGITS && HexFormat.isHexDigit(peek(2 + digits))) {
      digits++;
    }
    if (peek(0) != 'u' || peek(1) != '{' || digits == 0 || peek(2 + digits) != '}') {
      return false;
    }
    int code = HexFormat.fromHexDigits(text, position + 2, position + 2 + digits);
    position += digits + 3;
    if (code > Character.MAX_CODE_POINT || Character.getType(code) == Character.SURROGATE) {
      return false;
    }
    content.appendCodePoint(code);
    return true;
  }
}
