package org.tailcast.compiler.internal.lang.gcl;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.notation.Scanner;
import org.tailcast.vm.internal.type.set.notation.Token;

/** The tokens of {@code .gcl}. */
final class GclLexer extends Scanner {
  static final Set<String> KEYWORDS =
      Set.of("let rec in fun if then else pred succ fst snd get make set mod".split(" "));
  private static final List<String> SYMBOLS =
      List.of(";; -> -- ( ) [ ] , . : = + - * / % ? & | ~ \\".split(" "));

  GclLexer(SourceFile source) {
    super(source, SYMBOLS);
  }

  @Override
  protected @Nullable Token scan() {
    char next = peek(0);
    if (next == '(' && peek(1) == '*') {
      return nestedComment("(*", "*)");
    }
    if (next == '\'' || (next == '$' && startsName(peek(1)))) {
      position++;
      skipName();
      return token(next == '$' ? Token.Kind.NAME : Token.Kind.TYPE_NAME, lexeme());
    }
    if (isDigit(next)) {
      skipDigits();
      return integer();
    }
    if (next == '"') {
      return rawString();
    }
    return startsName(next) ? word(KEYWORDS) : next == '`' ? atom() : symbol();
  }
}
