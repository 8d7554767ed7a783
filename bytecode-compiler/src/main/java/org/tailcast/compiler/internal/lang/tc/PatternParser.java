package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Unit;

/** Parses patterns. */
final class PatternParser {
  private final Tokens tokens;
  private final TypeParser types;

  PatternParser(Tokens tokens, TypeParser types) {
    this.tokens = tokens;
    this.types = types;
  }

  Pattern pattern() {
    Span start = tokens.peek().span();
    Pattern head = tokens.nested(this::primary);
    return tokens.accept("::")
        ? new Pattern.Pair(head, tokens.nested(this::pattern), tokens.since(start))
        : head;
  }

  private Pattern primary() {
    Span start = tokens.peek().span();
    if (tokens.at(Token.Kind.NAME)) {
      return new Pattern.Name(tokens.next().text(), start);
    }
    if (tokens.accept("[")) {
      List<Pattern> items = items("]");
      items.add(new Pattern.Constant(Atoms.NIL, tokens.since(start)));
      return chain(items, start);
    }
    if (tokens.accept("(")) {
      List<Pattern> items = items(")");
      return items.isEmpty()
          ? new Pattern.Constant(Unit.VALUE, tokens.since(start))
          : chain(items, start);
    }
    return new Pattern.Constant(TypeParser.constant(tokens, "a pattern"), tokens.since(start));
  }

  private List<Pattern> items(String closer) {
    List<Pattern> items = new ArrayList<>();
    while (items.isEmpty() ? !tokens.at(closer) : tokens.accept(",")) {
      Span start = tokens.peek().span();
      Pattern item = pattern();
      items.add(
          tokens.accept(":") ? new Pattern.Test(item, types.type(), tokens.since(start)) : item);
    }
    tokens.expect(closer);
    return items;
  }

  private Pattern chain(List<Pattern> items, Span start) {
    Pattern rest = items.get(items.size() - 1);
    for (int i = items.size() - 2; i >= 0; i--) {
      rest = new Pattern.Pair(items.get(i), rest, tokens.since(start));
    }
    return rest;
  }
}
