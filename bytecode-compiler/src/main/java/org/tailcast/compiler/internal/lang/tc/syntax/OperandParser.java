package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Unit;

/** Parses applications, and the expressions that bind more tightly than they do. */
final class OperandParser {
  private final Tokens tokens;
  private final TermParser terms;
  private final TypeParser typeParser;

  OperandParser(Tokens tokens, TypeParser typeParser, TermParser terms) {
    this.tokens = tokens;
    this.typeParser = typeParser;
    this.terms = terms;
  }

  boolean atOperand() {
    return PatternParser.startsPattern(tokens.peek())
        ? !tokens.at("-")
        : tokens.at("[|") || tokens.at("!") || atQualifiedName();
  }

  private boolean atQualifiedName() {
    return tokens.at(Token.Kind.TYPE_NAME) && tokens.peek(1).is(".");
  }

  Term application() {
    Span start = start();
    Term function = operand();
    while (atOperand()) {
      function = new Term.Application(function, operand(), false, tokens.since(start));
    }
    return function;
  }

  private Term operand() {
    Span start = start();
    if (tokens.accept("!")) {
      return new Term.Operation(
          Term.Form.READ, List.of(tokens.nested(this::operand)), tokens.since(start));
    }
    Term operand = atom();
    for (int depth = 1; tokens.accept("."); depth++) {
      InputLimit.NESTING.require(depth, start());
      if (tokens.accept("(")) {
        Term index = terms.enclosed();
        tokens.expect(")");
        operand = new Term.Operation(Term.Form.INDEX, List.of(operand, index), tokens.since(start));
      } else {
        String label = tokens.expect(Token.Kind.NAME, "a label, or an index in parentheses").text();
        operand = new Term.Selection(operand, label, tokens.since(start));
      }
    }
    return operand;
  }

  private Term atom() {
    Span start = start();
    if (tokens.at(Token.Kind.NAME)) {
      return new Term.Name(null, tokens.next().text(), start);
    }
    if (atQualifiedName()) {
      String module = tokens.next().text();
      tokens.next();
      return new Term.Name(
          module, tokens.expect(Token.Kind.NAME, "a name").text(), tokens.since(start));
    }
    if (tokens.accept("[")) {
      List<Term> items = items("]", start);
      items.add(new Term.Constant(Atoms.NIL, tokens.since(start)));
      return chain(items, start);
    }
    if (tokens.accept("[|")) {
      return new Term.Operation(Term.Form.ARRAY, items("|]", start), tokens.since(start));
    }
    if (tokens.accept("(")) {
      List<Term> items = items(")", start);
      return items.isEmpty()
          ? new Term.Constant(Unit.VALUE, tokens.since(start))
          : chain(items, start);
    }
    if (tokens.accept("{")) {
      return fields(start);
    }
    return new Term.Constant(tokens.expect(Token.Kind.LITERAL, "an expression").value(), start);
  }

  private Term fields(Span start) {
    Token second = tokens.peek(1);
    boolean atField =
        tokens.at(Token.Kind.NAME)
            && (second.is("=")
                || second.is(",")
                || second.is("}")
                || second.is(":")
                || second.is(";"));
    Term base = null;
    if (!atField && !tokens.at("}")) {
      base = terms.enclosed();
      tokens.expect("with");
    }
    Set<String> labels = new LinkedHashSet<>();
    List<Term> values = new ArrayList<>();
    while (!tokens.at("}") || (base != null && labels.isEmpty())) {
      Token label = label(tokens, labels);
      if (tokens.at(":")) {
        throw new Rejection("a field of a record is written " + label.text() + " = ...", start());
      }
      values.add(
          tokens.accept("=")
              ? item(terms.enclosed())
              : new Term.Name(null, label.text(), label.span()));
      if (!tokens.accept(",")) {
        break;
      }
    }
    tokens.expect("}");
    return new Term.Fields(base, List.copyOf(labels), values, tokens.since(start));
  }

  /** Reads a label, and adds it to those of its record. */
  static Token label(Tokens tokens, Set<String> labels) {
    Token label = tokens.expect(Token.Kind.NAME, "a label");
    if (!labels.add(label.text())) {
      throw new Rejection("the label " + label.text() + " is repeated", label.span());
    }
    return label;
  }

  private List<Term> items(String closer, Span opener) {
    List<Term> items = new ArrayList<>();
    while (items.isEmpty() ? !tokens.at(closer) : tokens.accept(",")) {
      Span start = start();
      Term item = closer.equals(")") ? terms.enclosed() : item(terms.enclosed());
      if (tokens.accept(":")) {
        TypeSyntax type = typeParser.type();
        boolean isAlone = items.isEmpty() && closer.equals(")") && tokens.at(")");
        Span span =
            isAlone
                ? new Span(opener.file(), opener.start(), tokens.peek().span().end())
                : tokens.since(start);
        item = new Term.Ascription(item, type, "an annotated expression", span);
      }
      items.add(item);
    }
    tokens.expect(closer);
    return items;
  }

  /** Notes a semicolon that stands where a comma could. */
  private Term item(Term item) {
    return item instanceof Term.Sequence sequence
            && item.span().end() == tokens.since(item.span()).end()
        ? new Term.Sequence(sequence.first(), sequence.second(), true, item.span())
        : item;
  }

  private Term chain(List<Term> items, Span start) {
    Term rest = items.get(items.size() - 1);
    for (int i = items.size() - 2; i >= 0; i--) {
      rest =
          new Term.Operation(
              Term.Form.PAIR,
              List.of(items.get(i), rest),
              tokens.since(i == 0 ? start : items.get(i).span()));
    }
    return rest;
  }

  private Span start() {
    return tokens.peek().span();
  }
}
