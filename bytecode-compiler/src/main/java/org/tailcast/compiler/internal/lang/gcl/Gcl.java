package org.tailcast.compiler.internal.lang.gcl;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Builtin;

/** The front end of {@code .gcl}. */
public final class Gcl {
  private Gcl() {}

  /** Throws a {@link Rejection} at the first syntax error or unbound name. */
  public static Lambda lower(SourceFile source) {
    Tokens tokens = new GclLexer(source).tokens();
    GclParser parser = new GclParser(tokens, new GradualTypes());
    List<Binding> phrases = new ArrayList<>();
    while (!tokens.at(Token.Kind.END)) {
      Expression phrase = parser.expression();
      phrases.add(Binding.effect(Values.printLine(Builtin.SHOW_PLAIN, phrase, phrase.span())));
      if (!tokens.at(Token.Kind.END)) {
        tokens.expect(";;");
      }
    }
    return Values.program(phrases, source);
  }
}
