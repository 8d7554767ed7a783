package org.tailcast.compiler.internal.lang.grady;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.notation.Scanner;
import org.tailcast.vm.internal.type.set.notation.Token;

/** The tokens of {@code .gry}. */
final class GradyLexer extends Scanner {
  static final Set<String> KEYWORDS =
      Set.of(
          "Nat Unit Simple forall succ fst snd case of triv box unbox squash split import"
              .split(" "));
  private static final List<String> SYMBOLS =
      List.of("-> <: :: ( ) [ ] < > , . : ; = ? \\".split(" "));

  GradyLexer(SourceFile source) {
    super(source, SYMBOLS);
  }

  @Override
  protected @Nullable Token scan() {
    char next = peek(0);
    if (next == '-' && peek(1) == '-') {
      return lineComment();
    }
    if (next == '{' && peek(1) == '-') {
      return nestedComment("{-", "-}");
    }
    if (isDigit(next)) {
      return machineInteger();
    }
    if (!Character.isLetter(next)) {
      return symbol();
    }
    Token word = word(KEYWORDS);
    return word.kind() == Token.Kind.TYPE_NAME ? token(Token.Kind.NAME, word.text()) : word;
  }
}
