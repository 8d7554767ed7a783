package org.tailcast.compiler.internal.lang.ldgv;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.notation.Scanner;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Atoms;

/** The tokens of the label-dependent calculus. A label is a literal whose value is an atom. */
final class LdgvLexer extends Scanner {
  private static final Set<String> SESSION_WORDS =
      Set.of("dualof new send recv fork select rcase close wait expect ~ssn ?".split(" "));
  static final Set<String> KEYWORDS =
      Set.of(
          ("assume case type let rec fst snd in of val natrec new_natrec fn"
                  + " Bot Unit Int Nat Double String")
              .split(" "));
  private static final List<String> SYMBOLS =
      List.of(
          "_|_ <: =: => -> ~unit ~un ~lin ~idx ~ssn ( ) [ ] { } < > , . : = + - * / ! ? \uD835\uDF06"
              .split(" "));

  LdgvLexer(SourceFile source) {
    super(source, SYMBOLS);
  }

  static Rejection sessionTypes(Token token) {
    String hint = token.is("?") ? "; the dynamic type is *" : "";
    return new Rejection(
        "session types are not supported, and '" + token.text() + "' here belongs to them" + hint,
        token.span());
  }

  /** Looks at all of a file first, so that the reason is not hidden behind another error. */
  static void refuseSessionWords(Tokens tokens) {
    for (int i = 0; tokens.peek(i).kind() != Token.Kind.END; i++) {
      if (SESSION_WORDS.contains(tokens.peek(i).text())) {
        throw sessionTypes(tokens.peek(i));
      }
    }
  }

  @Override
  protected @Nullable Token scan() {
    char next = peek(0);
    if (next == '-' && peek(1) == '-') {
      return lineComment();
    }
    if (isDigit(next)) {
      return number();
    }
    if (next == '\'') {
      return label();
    }
    if (next == '"') {
      return rawString();
    }
    Token token = Character.isLetter(next) ? word(KEYWORDS) : symbol();
    boolean isLambda = token.text().equals("\uD835\uDF06") || token.text().equals("\u03BB");
    return isLambda ? new Token(Token.Kind.SYMBOL, "fn", "fn", token.span()) : token;
  }

  private Token number() {
    Token number = digits();
    return ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1)))
        ? error("a number cannot have an exponent")
        : number;
  }

  private Token digits() {
    Token integer = machineInteger();
    if (peek(0) != '.' || !isDigit(peek(1))) {
      return integer;
    }
    do {
      position++;
    } while (isDigit(peek(0)));
    double value = Double.parseDouble(lexeme());
    return Double.isFinite(value)
        ? token(Token.Kind.LITERAL, value)
        : error("this number is too large for a Double");
  }

  private Token label() {
    do {
      position++;
    } while (Character.isLetter(peek(0)) || isDigit(peek(0)));
    if (peek(0) == '_' && peek(1) != '|') {
      return error("a label has only letters and digits");
    }
    return lexeme().length() == 1
        ? error("expected the name of a label after '")
        : token(Token.Kind.LITERAL, Atoms.named(lexeme().substring(1)));
  }
}
