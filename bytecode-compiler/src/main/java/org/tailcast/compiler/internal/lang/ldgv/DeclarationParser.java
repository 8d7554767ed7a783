package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;

/** Parses a file. */
final class DeclarationParser {
  private final Tokens tokens;
  private final TermParser terms;
  private final TypeParser types;

  DeclarationParser(SourceFile source) {
    tokens = new LdgvLexer(source).tokens();
    LdgvLexer.refuseSessionWords(tokens);
    terms = new TermParser(tokens);
    types = terms.types;
  }

  List<Declaration> declarations() {
    List<Declaration> declarations = new ArrayList<>();
    while (!tokens.at(Token.Kind.END)) {
      boolean isIgnored = tokens.at("assume");
      while (tokens.accept("assume")) {
        skipAssumptions();
      }
      if (tokens.accept("=")) {
        terms.name();
        terms.operand();
        terms.operand();
      } else if (isIgnored) {
        declaration();
      } else {
        declarations.add(declaration());
      }
    }
    return declarations;
  }

  /** For a file that holds one term. */
  Term expression() {
    Term term = terms.term();
    tokens.expect(Token.Kind.END, "the end");
    return term;
  }

  private void skipAssumptions() {
    if (!tokens.accept("[")) {
      return;
    }
    while (!tokens.accept("]")) {
      terms.name();
      tokens.expect(":");
      tokens.accept("!");
      types.type();
      tokens.accept(",");
    }
  }

  private Declaration declaration() {
    if (tokens.accept("type")) {
      return typeName();
    }
    if (tokens.accept("val")) {
      return value();
    }
    if (tokens.at(Token.Kind.NAME) || tokens.at(Token.Kind.LITERAL) || tokens.at(")")) {
      throw tokens.expected(
          tokens.at(Token.Kind.NAME) ? "val or type before a name" : "a declaration");
    }
    Span start = tokens.peek().span();
    TypeSyntax left = types.type();
    boolean bothWays = tokens.accept("=:");
    if (!bothWays) {
      tokens.expect("<:");
    }
    return new Declaration.Claim(left, types.type(), bothWays, tokens.since(start));
  }

  private Declaration typeName() {
    Token name = tokens.expect(Token.Kind.TYPE_NAME, "the name of a type");
    if (!tokens.accept(":")) {
      throw tokens.expected("':' and a kind, such as ~un");
    }
    tokens.accept("!");
    for (Kind kind : Kind.values()) {
      if (tokens.accept(kind.toString())) {
        tokens.expect("=");
        return new Declaration.TypeName(name, kind, types.type());
      }
    }
    throw tokens.expected("a kind, such as ~un");
  }

  private Declaration value() {
    Token name = terms.name();
    if (tokens.at(":") && tokens.peek(1).is("!")) {
      tokens.next();
      Token mark = tokens.next();
      TypeSyntax type = types.type();
      if (tokens.at(".")) {
        throw LdgvLexer.sessionTypes(mark);
      }
      return new Declaration.Signature(name, true, type);
    }
    if (!tokens.accept(":")) {
      return definition(name);
    }
    TypeSyntax type = types.type();
    return tokens.accept("=")
        ? new Declaration.Definition(name, type, terms.term())
        : new Declaration.Signature(name, false, type);
  }

  /** From the next parameter on. */
  private Declaration.Definition definition(Token name) {
    if (!tokens.at("!") && !tokens.at("(")) {
      TypeSyntax result = tokens.accept(":") ? types.type() : null;
      tokens.expect("=");
      return new Declaration.Definition(name, result, terms.term());
    }
    Span start = tokens.peek().span();
    boolean linear = tokens.accept("!");
    TypeParser.Parameter parameter = types.parameter();
    Declaration.Definition rest = tokens.nested(() -> definition(name));
    TypeSyntax result = rest.type();
    return new Declaration.Definition(
        name,
        result == null
            ? null
            : new TypeSyntax.Dependent(
                Type.Form.function(linear), parameter.name(), parameter.type(), result),
        new Term.Lambda(
            linear, parameter.name(), parameter.type(), rest.term(), tokens.since(start)));
  }
}
