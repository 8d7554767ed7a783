package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;

/** Parses types. */
final class TypeParser {
  private final Tokens tokens;
  private final TermParser terms;

  TypeParser(Tokens tokens, TermParser terms) {
    this.tokens = tokens;
    this.terms = terms;
  }

  TypeSyntax type() {
    return tokens.nested(this::arrow);
  }

  private TypeSyntax arrow() {
    if (tokens.accept("case")) {
      return new TypeSyntax.Case(terms.term(), terms.branches(this::type));
    }
    if (tokens.accept("natrec")) {
      return natrec();
    }
    Token binder = null;
    TypeSyntax domain;
    if (tokens.at("(") && tokens.peek(1).kind() == Token.Kind.NAME && tokens.peek(2).is(":")) {
      binder = tokens.peek(1);
      domain = parameter().type();
    } else {
      domain = atom();
      if (!tokens.at("->") && !(tokens.at("!") && tokens.peek(1).is("->"))) {
        return domain;
      }
    }
    Type.Form form = Type.Form.function(tokens.accept("!"));
    tokens.expect("->");
    return new TypeSyntax.Dependent(form, binder, domain, type());
  }

  record Parameter(Token name, TypeSyntax type) {}

  /** {@code (x : A)}. */
  Parameter parameter() {
    if (!tokens.accept("(")) {
      throw tokens.expected("a parameter with its type, such as (x : *)");
    }
    Token name = terms.name();
    tokens.expect(":");
    TypeSyntax type = type();
    tokens.expect(")");
    return new Parameter(name, type);
  }

  /** {@code T .} */
  Token unknown() {
    Token name = tokens.expect(Token.Kind.TYPE_NAME, "a type variable");
    tokens.expect(".");
    return name;
  }

  private TypeSyntax natrec() {
    Term index = terms.term();
    tokens.expect("{");
    TypeSyntax zero = type();
    tokens.expect(",");
    TypeSyntax natrec = new TypeSyntax.NatRec(index, zero, unknown(), type());
    tokens.expect("}");
    return natrec;
  }

  private TypeSyntax atom() {
    for (Type.Base base : Type.Base.values()) {
      if (tokens.accept(base.toString()) || (base == Type.Base.BOTTOM && tokens.accept("_|_"))) {
        return new TypeSyntax.Constant(base);
      }
    }
    if (tokens.at(Token.Kind.TYPE_NAME)) {
      return new TypeSyntax.Name(tokens.next());
    }
    if (tokens.at("{")) {
      return tokens.peek(1).is("{") ? equation() : labels();
    }
    if (tokens.accept("[")) {
      return pair();
    }
    if (tokens.accept("(")) {
      TypeSyntax type = type();
      tokens.expect(")");
      return type;
    }
    throw tokens.at("!") ? LdgvLexer.sessionTypes(tokens.peek()) : tokens.expected("a type");
  }

  private TypeSyntax labels() {
    tokens.expect("{");
    List<String> labels = new ArrayList<>();
    do {
      labels.add(terms.label());
    } while (tokens.accept(","));
    tokens.expect("}");
    return new TypeSyntax.Constant(Type.Labels.of(labels));
  }

  private TypeSyntax pair() {
    tokens.accept("!");
    Token binder = null;
    if (tokens.at(Token.Kind.NAME)) {
      binder = tokens.next();
      tokens.expect(":");
    }
    TypeSyntax first = type();
    tokens.expect(",");
    TypeSyntax second = type();
    tokens.expect("]");
    return new TypeSyntax.Dependent(Type.Form.PAIR, binder, first, second);
  }

  /** The colon inside would read as a cast, and nothing looks at the parts, so they are skipped. */
  private TypeSyntax equation() {
    Span start = tokens.next().span();
    for (int depth = 1; depth > 0; tokens.next()) {
      if (tokens.at(Token.Kind.END)) {
        throw tokens.expected("'}'");
      }
      depth += tokens.at("{") ? 1 : tokens.at("}") ? -1 : 0;
    }
    return new TypeSyntax.Equation(tokens.since(start));
  }
}
