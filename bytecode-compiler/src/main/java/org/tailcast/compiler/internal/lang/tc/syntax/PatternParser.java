package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Unit;

/** Parses patterns. */
final class PatternParser {
  private final Tokens tokens;
  private final GradualTypes types;
  private final TypeParser typeParser;

  PatternParser(Tokens tokens, GradualTypes types) {
    this.tokens = tokens;
    this.types = types;
    typeParser = new TypeParser(tokens, types);
  }

  static boolean startsPattern(Token token) {
    return token.kind() == Token.Kind.NAME
        || token.kind() == Token.Kind.LITERAL
        || token.is("(")
        || token.is("[")
        || token.is("{")
        || token.is("-");
  }

  /** Patterns with bars between them. */
  Pattern alternatives() {
    Span start = tokens.peek().span();
    List<Pattern> parts = new ArrayList<>();
    do {
      parts.add(pattern());
    } while (tokens.accept("|"));
    return parts.size() == 1 ? parts.get(0) : new Pattern.Either(parts, tokens.since(start));
  }

  Pattern pattern() {
    Span start = tokens.peek().span();
    Pattern head = primary();
    return tokens.accept("::")
        ? new Pattern.Pair(head, tokens.nested(this::pattern), tokens.since(start))
        : head;
  }

  Pattern primary() {
    return tokens.nested(this::unlimitedPrimary);
  }

  private Pattern unlimitedPrimary() {
    Span start = tokens.peek().span();
    if (tokens.at(Token.Kind.NAME)) {
      return new Pattern.Name(tokens.next().text(), start);
    }
    if (tokens.accept("[")) {
      List<Pattern> items = items("]");
      items.add(constant(Atoms.NIL, start));
      return chain(items, start);
    }
    if (tokens.accept("(")) {
      List<Pattern> items = items(")");
      return items.isEmpty() ? constant(Unit.VALUE, start) : chain(items, start);
    }
    if (tokens.accept("{")) {
      return fields(start);
    }
    return typeParser.atRange()
        ? new Pattern.Constant(typeParser.range(), tokens.since(start))
        : constant(TypeParser.constant(tokens, "a pattern"), start);
  }

  private Pattern constant(Object value, Span start) {
    return new Pattern.Constant(types.singleton(value), tokens.since(start));
  }

  private Pattern fields(Span start) {
    Set<String> labels = new LinkedHashSet<>();
    List<Pattern> parts = new ArrayList<>();
    while (!tokens.at("}") && !tokens.accept("..")) {
      Token label = OperandParser.label(tokens, labels);
      parts.add(
          tokens.accept("=")
              ? item()
              : tested(new Pattern.Name(label.text(), label.span()), label.span()));
      if (!tokens.accept(",")) {
        break;
      }
    }
    tokens.expect("}");
    return new Pattern.Fields(List.copyOf(labels), parts, tokens.since(start));
  }

  private List<Pattern> items(String closer) {
    List<Pattern> items = new ArrayList<>();
    while (items.isEmpty() ? !tokens.at(closer) : tokens.accept(",")) {
      items.add(item());
    }
    tokens.expect(closer);
    return items;
  }

  private Pattern item() {
    Span start = tokens.peek().span();
    return tested(alternatives(), start);
  }

  private Pattern tested(Pattern pattern, Span start) {
    return tokens.accept(":")
        ? new Pattern.Test(pattern, typeParser.type(), tokens.since(start))
        : pattern;
  }

  private Pattern chain(List<Pattern> items, Span start) {
    Pattern rest = items.get(items.size() - 1);
    for (int i = items.size() - 2; i >= 0; i--) {
      rest = new Pattern.Pair(items.get(i), rest, tokens.since(start));
    }
    return rest;
  }
}
