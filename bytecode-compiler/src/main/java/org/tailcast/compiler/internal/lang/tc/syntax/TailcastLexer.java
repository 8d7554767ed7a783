package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.notation.Lexer;
import org.tailcast.vm.internal.type.set.notation.Token;

/** The tokens of the Tailcast language: those of its types, and these. */
public final class TailcastLexer extends Lexer {
  public static final Set<String> KEYWORDS =
      Set.of(
          "let", "rec", "and", "in", "fun", "if", "then", "else", "match", "with", "type", "import",
          "is", "not", "mod");
  private static final List<String> SYMBOLS =
      List.of(
          "-> :: := .. [| |] |> || && <> <= >= ( ) [ ] { } , ; : . = < > + - * / ^ | & \\ ~ ? !"
              .split(" "));

  public TailcastLexer(SourceFile source) {
    super(source, KEYWORDS, SYMBOLS);
  }

  @Override
  protected @Nullable Token scan() {
    char next = peek(0);
    if (peek(1) == '=' && (next == '=' || next == '!')) {
      position += 2;
      return error(lexeme() + " is written " + (next == '=' ? "=" : "<>"));
    }
    return super.scan();
  }
}
