package org.tailcast.compiler.internal.lang.grady;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.frontend.phrase.Readings;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Representation;

/** Parses a file after all that it imports, each once, into one scope. */
final class Loader {
  private final Compilation compilation;
  private final TypeTable table;
  private final Names names = new Names();
  private final Set<String> defined = new HashSet<>();
  private final Set<SourceFile> started = new HashSet<>();
  private final Set<SourceFile> finished = new HashSet<>();

  final List<Definition> definitions = new ArrayList<>();

  /** What a run prints: the expression that was asked for, or else {@code main}. */
  @Nullable Term result;

  /** The first use of something that only Core has. */
  @Nullable Span coreMark;

  /** The new definitions see the earlier ones, and may hide them. */
  Loader(Compilation compilation, TypeTable table, Definitions<Binder> earlier) {
    this.compilation = compilation;
    this.table = table;
    names.assume(earlier);
  }

  /** Makes a text that holds one term the result. */
  void evaluate(SourceFile expression) {
    Tokens tokens = new GradyLexer(expression).tokens();
    names.defining = "";
    result = term(tokens);
    tokens.accept(";");
    tokens.expect(Token.Kind.END, "the end");
  }

  void load(SourceFile file) {
    started.add(file);
    Tokens tokens = new GradyLexer(file).tokens();
    while (tokens.accept("import")) {
      Token name = tokens.expect(Token.Kind.NAME, "the name of a file");
      tokens.expect(";");
      SourceFile imported = open(name);
      if (!started.contains(imported)) {
        load(imported);
      } else if (!finished.contains(imported)) {
        throw new Rejection("importing " + name.text() + " here makes a cycle", name.span());
      }
    }
    while (!tokens.at(Token.Kind.END)) {
      define(tokens);
    }
    finished.add(file);
  }

  private SourceFile open(Token name) {
    return Readings.either(
        () -> compilation.open(name.text() + ".gry", name.span()),
        () -> compilation.open(name.text() + ".GRY", name.span()));
  }

  private void define(Tokens tokens) {
    if (tokens.at("import")) {
      throw new Rejection("imports must come before all definitions", tokens.peek().span());
    }
    Token name = tokens.expect(Token.Kind.NAME, "a definition");
    if (!defined.add(name.text())) {
      throw new Rejection(name.text() + " is already defined", name.span());
    }
    if (tokens.at("=")) {
      throw new Rejection(name.text() + " needs a signature before it", name.span());
    }
    tokens.expect(":");
    TypeValue signature = new TypeParser(tokens, names, table).type();
    if (tokens.at(";")) {
      throw new Rejection("a signature has no semicolon", tokens.peek().span());
    }
    if (!tokens.peek().text().equals(name.text())) {
      throw tokens.expected("the definition of " + name.text());
    }
    tokens.next();
    tokens.expect("=");
    names.defining = name.text();
    Term body = term(tokens);
    tokens.expect(";");
    Binder binder =
        names.bind(Binder.Kind.DELAYED, Variable.global(name.text(), Representation.REFERENCE));
    definitions.add(new Definition(binder, signature, body));
    if (name.text().equals("main")) {
      result = new Term.Name(binder, name.span());
    }
  }

  private Term term(Tokens tokens) {
    TermParser parser = new TermParser(tokens, names, new TypeParser(tokens, names, table));
    Term term = parser.term();
    coreMark = coreMark == null ? parser.coreMark : coreMark;
    return term;
  }
}
