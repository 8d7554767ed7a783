package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Scanner;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.value.Text;

/** Parses the top level. After a syntax error it goes on at the next definition. */
final class DefinitionParser {
  private final Tokens tokens;
  private final Problems problems;
  private final TypeParser types;
  private final TermParser terms;

  /** The places of the {@code let}s that have an {@code in}, once an error has called for them. */
  private @Nullable BitSet localLets;

  DefinitionParser(Tokens tokens, GradualTypes types, Problems problems) {
    this.tokens = tokens;
    this.problems = problems;
    this.types = new TypeParser(tokens, types);
    terms = new TermParser(tokens, types);
  }

  List<Definition> definitions() {
    List<Definition> definitions = new ArrayList<>();
    while (!tokens.at(Token.Kind.END)) {
      int start = tokens.position();
      try {
        definitions.add(definition());
      } catch (Rejection error) {
        // A let that seemed whole may only be cut short by what is wrong after it.
        boolean continuesLet =
            tokens.position() == start
                && !definitions.isEmpty()
                && !startsLine(tokens.peek().span());
        tokens.moveTo(start);
        Definition invalid = skip(error);
        if (continuesLet
            && definitions.get(definitions.size() - 1) instanceof Definition.Values cut) {
          definitions.set(definitions.size() - 1, withoutLastValue(cut));
        }
        definitions.add(invalid);
      }
    }
    return definitions;
  }

  private static Definition withoutLastValue(Definition.Values values) {
    List<Term.Bind> binds = new ArrayList<>(values.group().binds());
    Term.Bind last = binds.remove(binds.size() - 1);
    binds.add(
        new Term.Bind(last.pattern(), last.annotation(), new Term.Invalid(last.value().span())));
    return new Definition.Values(
        new Term.Group(values.group().isRecursive(), binds), values.span());
  }

  /** Reports the error of the definition that starts here, and passes over it. */
  private Definition skip(Rejection error) {
    BitSet local = localLets();
    Token first = tokens.next();
    Token second = tokens.peek();
    List<Token> names = new ArrayList<>();
    boolean isHead = first.is("let");
    while (!tokens.at(Token.Kind.END) && !startsDefinition(local, first.span())) {
      Token token = tokens.next();
      if (isHead && token.kind() == Token.Kind.NAME) {
        names.add(token);
        isHead = tokens.peek().kind() == Token.Kind.SYMBOL && !tokens.at("(");
      }
      isHead = token.is("and") || (isHead && !token.is("=") && !token.is(":"));
    }
    Span next = tokens.peek().span();
    Span span = Objects.requireNonNullElse(error.span(), first.span());
    if (!tokens.at(Token.Kind.END) && span.start() > next.start()) {
      // The parser has taken the next definition for a part of this one.
      problems.error("the definition ends here, but is not finished", tokens.peek(-1).span());
    } else {
      problems.error(error, span);
    }
    return first.is("type") && second.kind() == Token.Kind.TYPE_NAME
        ? new Definition.Alias(second.text(), List.of(), null, second.span())
        : new Definition.Invalid(names);
  }

  private boolean startsDefinition(BitSet local, Span broken) {
    Span here = tokens.peek().span();
    return tokens.at("type")
        || tokens.at("import")
        || (tokens.at("let")
            && !local.get(tokens.position())
            && startsLine(here)
            && here.column() <= broken.column());
  }

  private static boolean startsLine(Span span) {
    String text = span.file().text();
    int before = span.start() - 1;
    while (before >= 0 && text.charAt(before) != '\n' && Scanner.isSpace(text.charAt(before))) {
      before--;
    }
    return before < 0 || text.charAt(before) == '\n';
  }

  private BitSet localLets() {
    if (localLets == null) {
      localLets = new BitSet();
      Deque<Integer> open = new ArrayDeque<>();
      for (int ahead = 1; tokens.peek(ahead).kind() != Token.Kind.END; ahead++) {
        if (tokens.peek(ahead).is("let")) {
          open.push(tokens.position() + ahead);
        } else if (tokens.peek(ahead).is("in") && !open.isEmpty()) {
          localLets.set(open.pop());
        }
      }
    }
    return localLets;
  }

  private Definition definition() {
    Span start = tokens.peek().span();
    if (tokens.accept("type")) {
      return alias();
    }
    if (tokens.accept("import")) {
      return request();
    }
    if (acceptWord("export")) {
      List<Token> names = new ArrayList<>();
      do {
        names.add(
            tokens.at(Token.Kind.TYPE_NAME)
                ? tokens.next()
                : tokens.expect(Token.Kind.NAME, "a name"));
      } while (tokens.accept(","));
      return new Definition.Export(names);
    }
    if (tokens.accept("let")) {
      return new Definition.Values(terms.bindings.group(), tokens.since(start));
    }
    Rejection error = tokens.expected("a definition (let, type or import)");
    if (terms.atOperand() || tokens.at("if") || tokens.at("match")) {
      throw new Rejection(
          error.getMessage() + "; an expression at top level needs let, as in let _ = ...", start);
    }
    throw error;
  }

  /** These words are keywords only where no name can stand. */
  private boolean acceptWord(String word) {
    boolean isThere = tokens.at(Token.Kind.NAME) && tokens.peek().text().equals(word);
    if (isThere) {
      tokens.next();
    }
    return isThere;
  }

  private Definition request() {
    if (!(tokens.peek().value() instanceof Text path)) {
      throw tokens.expected("a path in double quotes");
    }
    Span span = tokens.next().span();
    return new Definition.Import(
        path.toString(), acceptWord("as") ? typeName().text() : null, span);
  }

  private Definition alias() {
    Token name = typeName();
    List<String> parameters = new ArrayList<>();
    if (tokens.accept("(")) {
      do {
        Token parameter = tokens.at(Token.Kind.NAME) ? tokens.next() : typeName();
        if (parameters.contains(parameter.text())) {
          throw new Rejection(parameter.text() + " is a parameter already", parameter.span());
        }
        parameters.add(parameter.text());
      } while (tokens.accept(","));
      tokens.expect(")");
    }
    tokens.expect("=");
    tokens.accept("|");
    return new Definition.Alias(name.text(), parameters, types.type(), name.span());
  }

  private Token typeName() {
    return tokens.expect(Token.Kind.TYPE_NAME, "a capitalised name");
  }
}
