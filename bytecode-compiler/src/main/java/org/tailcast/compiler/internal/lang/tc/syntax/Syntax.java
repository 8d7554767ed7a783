package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;

/**
 * A parsed file.
 *
 * @param hasRecordsOrCells whether it writes a record, a ref or an array, or a type of one
 */
public record Syntax(SourceFile file, List<Definition> definitions, boolean hasRecordsOrCells) {
  private static final Set<String> SYMBOLS = Set.of("{", "[|", "!", ":=");
  private static final Set<String> NAMES = Set.of("ref", "Ref", "Array", "Table");

  public static Syntax parse(SourceFile file, GradualTypes types, Problems problems) {
    Tokens tokens = new TailcastLexer(file).tokens();
    boolean hasRecordsOrCells = writesRecordsOrCells(tokens);
    return new Syntax(
        file, new DefinitionParser(tokens, types, problems).definitions(), hasRecordsOrCells);
  }

  /** The definitions in a range of a file. */
  public static List<Definition> definitions(Span range, GradualTypes types, Problems problems) {
    Tokens tokens = new TailcastLexer(range.file()).tokens(range.start(), range.end());
    return new DefinitionParser(tokens, types, problems).definitions();
  }

  /** Throws the {@link Rejection} of its first error. */
  public static Term expression(SourceFile file, GradualTypes types) {
    Tokens tokens = new TailcastLexer(file).tokens();
    Term term = new TermParser(tokens, types).expression();
    tokens.expect(Token.Kind.END, "the end");
    return term;
  }

  /** A name counts only if the file does not seem to give it a meaning of its own. */
  private static boolean writesRecordsOrCells(Tokens tokens) {
    Set<String> used = new HashSet<>();
    Set<String> defined = new HashSet<>();
    for (int i = 0; tokens.peek(i).kind() != Token.Kind.END; i++) {
      Token token = tokens.peek(i);
      Token next = tokens.peek(i + 1);
      if (token.kind() == Token.Kind.SYMBOL && SYMBOLS.contains(token.text())) {
        return true;
      }
      if (NAMES.contains(next.text())) {
        (token.is("let") || token.is("type") || token.is("and") || token.is("rec") ? defined : used)
            .add(next.text());
      }
    }
    return !defined.containsAll(used);
  }
}
