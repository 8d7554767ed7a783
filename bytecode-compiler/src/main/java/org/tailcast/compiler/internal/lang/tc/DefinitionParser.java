package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.value.Text;

/** Parses the top level. After a syntax error it goes on at the next definition. */
final class DefinitionParser {
  private final Tokens tokens;
  private final TypeParser types;
  private final TermParser terms;

  DefinitionParser(Tokens tokens, GradualTypes types) {
    this.tokens = tokens;
    this.types = new TypeParser(tokens, types);
    terms = new TermParser(tokens, types);
  }

  List<Definition> definitions(Problems problems) {
    List<Definition> definitions = new ArrayList<>();
    while (!tokens.at(Token.Kind.END)) {
      Span start = tokens.peek().span();
      try {
        definitions.add(definition());
      } catch (Rejection error) {
        problems.error(error, start);
        skipToDefinitionAfter(start);
      }
    }
    return definitions;
  }

  private void skipToDefinitionAfter(Span start) {
    while (!tokens.at(Token.Kind.END)) {
      Span here = tokens.peek().span();
      boolean atKeyword = tokens.at("let") || tokens.at("type") || tokens.at("import");
      if (atKeyword && here.start() > start.start() && here.column() == 1) {
        return;
      }
      tokens.next();
    }
  }

  private Definition definition() {
    Span start = tokens.peek().span();
    if (tokens.accept("type")) {
      return alias();
    }
    if (tokens.accept("import")) {
      if (!(tokens.peek().value() instanceof Text path)) {
        throw tokens.expected("a path in double quotes");
      }
      return new Definition.Import(path.toString(), tokens.next().span());
    }
    if (!tokens.accept("let")) {
      throw tokens.expected("a definition (let, type or import)");
    }
    return new Definition.Values(terms.group(), tokens.since(start));
  }

  private Definition alias() {
    Token name = typeName();
    List<String> parameters = new ArrayList<>();
    if (tokens.accept("(")) {
      do {
        Token parameter = typeName();
        if (parameters.contains(parameter.text())) {
          throw new Rejection(parameter.text() + " is a parameter already", parameter.span());
        }
        parameters.add(parameter.text());
      } while (tokens.accept(","));
      tokens.expect(")");
    }
    tokens.expect("=");
    tokens.accept("|");
    return new Definition.Alias(
        new Aliases.Definition(name.text(), parameters, types.type(), name.span()));
  }

  private Token typeName() {
    return tokens.expect(Token.Kind.TYPE_NAME, "a capitalised name");
  }
}
