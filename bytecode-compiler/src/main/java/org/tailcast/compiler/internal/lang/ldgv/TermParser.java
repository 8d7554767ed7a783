package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Unit;

/** Parses terms. Application binds tighter than arithmetic, and a cast tighter than both. */
final class TermParser {
  private static final Set<String> OPERAND_STARTS =
      Set.of("( < fn let case natrec new_natrec rec fst snd".split(" "));

  private static final String PAIR_FORM = "a pair names its first part: <x = M, N>";

  final TypeParser types;
  private final Tokens tokens;

  TermParser(Tokens tokens) {
    this.tokens = tokens;
    types = new TypeParser(tokens, this);
  }

  Token name() {
    return tokens.expect(Token.Kind.NAME, "a name");
  }

  String label() {
    if (tokens.at(Token.Kind.LITERAL) && tokens.peek().value() instanceof String label) {
      tokens.next();
      return label;
    }
    throw tokens.expected("a label");
  }

  <T> Map<String, T> branches(Supplier<T> branch) {
    tokens.accept("of");
    tokens.expect("{");
    Map<String, T> branches = new LinkedHashMap<>();
    do {
      Span span = tokens.peek().span();
      String label = label();
      tokens.expect(":");
      if (branches.put(label, branch.get()) != null) {
        throw new Rejection("there are two branches for '" + label, span);
      }
    } while (tokens.accept(","));
    tokens.expect("}");
    return branches;
  }

  Term term() {
    return tokens.nested(() -> operators("+", "-", this::product));
  }

  private Term product() {
    Span start = tokens.peek().span();
    if (tokens.at("-") || tokens.at("+")) {
      String sign = tokens.next().text();
      return new Term.Arithmetic(sign, List.of(tokens.nested(this::product)), tokens.since(start));
    }
    return operators("*", "/", this::application);
  }

  private Term operators(String one, String other, Supplier<Term> operand) {
    Span start = tokens.peek().span();
    Term left = operand.get();
    while ((tokens.at(one) || tokens.at(other)) && !isClaimNext()) {
      String operator = tokens.next().text();
      left = new Term.Arithmetic(operator, List.of(left, operand.get()), tokens.since(start));
    }
    return left;
  }

  private Term application() {
    if (tokens.at("-") || tokens.at("+")) {
      return product();
    }
    Span start = tokens.peek().span();
    Term function = operand();
    List<Term> arguments = new ArrayList<>();
    while (startsOperand()) {
      refuseDefinitionWithoutVal();
      arguments.add(operand());
    }
    return arguments.isEmpty()
        ? function
        : new Term.Application(function, arguments, tokens.since(start));
  }

  /** Otherwise the name would be an argument, and the rest an equation, which is ignored. */
  private void refuseDefinitionWithoutVal() {
    Span name = tokens.peek().span();
    Token next = tokens.peek(1);
    if (next.is("=")
        && tokens.at(Token.Kind.NAME)
        && name.column() == 1
        && next.span().line() == name.line()) {
      throw new Rejection("a definition starts with val", name);
    }
  }

  private boolean startsOperand() {
    return tokens.at(Token.Kind.NAME)
        || tokens.at(Token.Kind.LITERAL)
        || (OPERAND_STARTS.contains(tokens.peek().text()) && !isClaimNext());
  }

  /** Declarations have no terminator, so what seems to go on may start {@code A <: B}. */
  private boolean isClaimNext() {
    int ahead = tokens.at("*") ? 1 : 0;
    if (tokens.at("case") || tokens.at("natrec") || tokens.at("(")) {
      ahead = tokens.pastBrackets(tokens.at("(") ? "(" : "{", tokens.at("(") ? ")" : "}");
    }
    Token next = tokens.peek(ahead);
    return next.is("<:")
        || next.is("=:")
        || next.is("->")
        || (next.is("!") && tokens.peek(ahead + 1).is("->"));
  }

  /** An atom, with the casts that follow it. */
  Term operand() {
    Span start = tokens.peek().span();
    Term term = atom();
    while (tokens.at(":")) {
      Span colon = tokens.next().span();
      TypeSyntax source = types.type();
      if (!tokens.accept("=>")) {
        throw tokens.expected("'=>', as a cast has two types: M : A => B");
      }
      term = new Term.Cast(term, source, types.type(), tokens.since(colon), tokens.since(start));
    }
    return term;
  }

  private Term atom() {
    Token token = tokens.peek();
    Span start = token.span();
    if (tokens.at(Token.Kind.NAME) || tokens.at(Token.Kind.LITERAL)) {
      return tokens.next().kind() == Token.Kind.NAME
          ? new Term.Name(token.text(), start)
          : new Term.Literal(token.value(), start);
    }
    if (!OPERAND_STARTS.contains(token.text())) {
      throw tokens.expected("a term");
    }
    return switch (tokens.next().text()) {
      case "(" -> parenthesized(start);
      case "<" -> pair(start);
      case "fn" -> lambda(start);
      case "let" -> let(start);
      case "case" -> new Term.Case(term(), branches(this::term), tokens.since(start));
      case "natrec" -> natrec(start);
      case "new_natrec" -> newNatrec(start);
      case "rec" -> rec(start);
      default ->
          new Term.Projection(
              token.is("fst") ? 0 : 1, tokens.nested(this::application), tokens.since(start));
    };
  }

  private Term parenthesized(Span start) {
    if (tokens.accept(")")) {
      return new Term.Literal(Unit.VALUE, tokens.since(start));
    }
    Term term = term();
    if (tokens.at(",")) {
      throw new Rejection(PAIR_FORM, tokens.since(start));
    }
    tokens.expect(")");
    return term;
  }

  private Term termBefore(String symbol) {
    Term term = term();
    tokens.expect(symbol);
    return term;
  }

  private Token nameBefore(String symbol) {
    Token name = name();
    tokens.expect(symbol);
    return name;
  }

  private Term pair(Span start) {
    tokens.accept("!");
    if (!tokens.peek(1).is("=")) {
      throw new Rejection(PAIR_FORM, tokens.since(start));
    }
    return new Term.Pair(nameBefore("="), termBefore(","), termBefore(">"), tokens.since(start));
  }

  private Term lambda(Span start) {
    boolean linear = tokens.accept("!");
    TypeParser.Parameter parameter = types.parameter();
    if (tokens.at("->") || tokens.at("=>") || tokens.at(".")) {
      throw new Rejection(
          "the body follows the parameter directly: fn (x : A) M", tokens.peek().span());
    }
    return new Term.Lambda(linear, parameter.name(), parameter.type(), term(), tokens.since(start));
  }

  private Term let(Span start) {
    if (!tokens.accept("<")) {
      return new Term.Let(nameBefore("="), termBefore("in"), term(), tokens.since(start));
    }
    Token first = nameBefore(",");
    Token second = nameBefore(">");
    tokens.expect("=");
    return new Term.LetPair(first, second, termBefore("in"), term(), tokens.since(start));
  }

  private Term natrec(Span start) {
    Term index = termBefore("{");
    Term zero = termBefore(",");
    Token predecessor = nameBefore(".");
    Token unknown = types.unknown();
    TypeParser.Parameter previous = types.parameter();
    tokens.expect(".");
    return new Term.NatRec(
        index,
        new Term.Motive(predecessor, unknown, previous.type()),
        previous.name(),
        new Term.Arms(zero, predecessor, termBefore("}")),
        tokens.since(start));
  }

  private Term newNatrec(Span start) {
    Token function = nameBefore(":");
    Term.Motive motive = new Term.Motive(nameBefore("."), types.unknown(), types.type());
    tokens.expect("{");
    Term.Arms arms = new Term.Arms(termBefore(","), nameBefore("."), termBefore("}"));
    return new Term.NewNatRec(function, motive, arms, tokens.since(start));
  }

  private Term rec(Span start) {
    Token function = nameBefore("(");
    Token predecessor = nameBefore(".");
    Term successor = termBefore(")");
    return new Term.Rec(
        function, new Term.Arms(term(), predecessor, successor), tokens.since(start));
  }
}
