package org.tailcast.compiler.internal.lang.grady;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Unit;

/** Parses terms. */
final class TermParser {
  /** Leaves more room below 64 bits than {@code succ} can use up, so it needs no check. */
  private static final long LARGEST_NUMERAL = 999_999_999_999_999_999L;

  private static final Set<String> RETRACTS = Set.of("box", "unbox", "squash", "split");
  private static final Set<String> PREFIXES = Set.of("\\", "succ", "fst", "snd", "case");

  private final Tokens tokens;
  private final Names names;
  private final TypeParser types;

  /** How many first branches are open. Only there can a type annotation follow a term. */
  private int firstBranches;

  /** The first use of something that only Core has. */
  @Nullable Span coreMark;

  TermParser(Tokens tokens, Names names, TypeParser types) {
    this.tokens = tokens;
    this.names = names;
    this.types = types;
  }

  Term term() {
    return tokens.nested(this::prefixed);
  }

  private Term prefixed() {
    Span start = tokens.peek().span();
    if (tokens.accept("\\")) {
      return abstraction(start);
    }
    if (tokens.accept("succ")) {
      return new Term.Successor(term(), tokens.since(start));
    }
    if (tokens.at("fst") || tokens.at("snd")) {
      return new Term.Projection(tokens.next().is("fst") ? 0 : 1, term(), tokens.since(start));
    }
    if (tokens.accept("case")) {
      return caseOf(start);
    }
    if (tokens.at("[") && isTypeApplication()) {
      tokens.next();
      TypeValue argument = types.type();
      tokens.expect("]");
      return new Term.Instantiation(term(), argument, tokens.since(start));
    }
    Term term = atom();
    if (tokens.at("::")) {
      return chain(term, start);
    }
    while (startsAtom(tokens.peek())) {
      refuseNextDefinition();
      term = new Term.Application(term, atom(), tokens.since(start));
    }
    refusePrefix();
    if (tokens.at("::")) {
      throw new Rejection("an application before :: needs parentheses", term.span());
    }
    return term;
  }

  /** Without its semicolon, a definition would take the name of the next as an argument. */
  private void refuseNextDefinition() {
    if (firstBranches == 0 && tokens.at(Token.Kind.NAME) && tokens.peek(1).is(":")) {
      throw tokens.expected("';'");
    }
  }

  /** For the places that take only atoms. */
  private void refusePrefix() {
    Token token = tokens.peek();
    if (PREFIXES.contains(token.text())) {
      String what = token.is("\\") ? "a function" : token.text();
      throw new Rejection(what + " needs parentheses here", token.span());
    }
  }

  /** Whether the brackets hold only the words of a type, and a term follows them. */
  private boolean isTypeApplication() {
    int ahead = 1;
    for (int depth = 1; depth > 0; ahead++) {
      Token token = tokens.peek(ahead);
      depth += token.is("[") ? 1 : token.is("]") ? -1 : 0;
      boolean isPunctuation =
          token.kind() == Token.Kind.SYMBOL && "[ ] ( ) , . -> <:".contains(token.text());
      if (!isPunctuation && !TypeParser.isTypeWord(token) && token.kind() != Token.Kind.NAME) {
        return false;
      }
    }
    Token next = tokens.peek(ahead);
    return ahead > 2 && (startsAtom(next) || PREFIXES.contains(next.text()));
  }

  private static boolean startsAtom(Token token) {
    return token.kind() == Token.Kind.NAME
        || token.kind() == Token.Kind.LITERAL
        || token.is("triv")
        || token.is("(")
        || token.is("[")
        || RETRACTS.contains(token.text());
  }

  private Term abstraction(Span start) {
    if (!tokens.accept("(")) {
      throw tokens.expected("a parameter with its type, such as (x : ?)");
    }
    Token name = tokens.expect(Token.Kind.NAME, "a parameter");
    Binder parameter;
    if (tokens.at("<:")) {
      parameter = types.bound(name);
    } else {
      tokens.expect(":");
      TypeValue type = types.type();
      tokens.expect(")");
      parameter = names.bind(Binder.Kind.DELAYED, Values.variable(name.text()));
      parameter.type = type;
    }
    if (tokens.at("(")) {
      throw new Rejection(
          "a function has one parameter: \\(x : A) -> \\(y : B) -> t", tokens.peek().span());
    }
    tokens.expect("->");
    Term body = term();
    names.unbind(parameter);
    return new Term.Abstraction(parameter, body, tokens.since(start));
  }

  private Term caseOf(Span start) {
    Term subject = term();
    tokens.expect("of");
    boolean isOnList = tokens.accept("[");
    if (isOnList) {
      tokens.expect("]");
    } else if (tokens.peek().value().equals(0L)) {
      tokens.next();
    } else {
      throw tokens.expected("'0' or '[]'");
    }
    tokens.expect("->");
    firstBranches++;
    Term empty = term();
    firstBranches--;
    TypeValue annotation = null;
    if (isOnList && tokens.at(":")) {
      markCore(tokens.next().span());
      annotation = types.type();
    }
    tokens.expect(",");
    List<Binder> binders = pattern(isOnList);
    tokens.expect("->");
    Term other = term();
    binders.forEach(names::unbind);
    return new Term.Case(subject, empty, annotation, binders, other, tokens.since(start));
  }

  private List<Binder> pattern(boolean isOnList) {
    List<Binder> binders = new ArrayList<>();
    if (!tokens.accept("(")) {
      throw tokens.expected(isOnList ? "the pattern (x :: y)" : "the pattern (succ x)");
    }
    if (isOnList) {
      binders.add(part());
    }
    tokens.expect(isOnList ? "::" : "succ");
    binders.add(part());
    tokens.expect(")");
    return binders;
  }

  private Binder part() {
    String name = tokens.expect(Token.Kind.NAME, "a name").text();
    return names.bind(Binder.Kind.EVALUATED, Values.variable(name));
  }

  private Term chain(Term head, Span start) {
    if (!tokens.accept("::")) {
      refuseApplication("after ::");
      return head;
    }
    Span next = tokens.peek().span();
    return new Term.Cons(head, tokens.nested(() -> chain(atom(), next)), tokens.since(start));
  }

  private void refuseApplication(String place) {
    if (startsAtom(tokens.peek())) {
      refuseNextDefinition();
      throw new Rejection("an application " + place + " needs parentheses", tokens.peek().span());
    }
  }

  private Term atom() {
    refusePrefix();
    if (!startsAtom(tokens.peek())) {
      throw tokens.expected("a term");
    }
    Token token = tokens.next();
    Span start = token.span();
    if (token.kind() == Token.Kind.NAME) {
      return new Term.Name(names.find(token, false), start);
    }
    if (token.value() instanceof Long number && number > LARGEST_NUMERAL) {
      throw new Rejection("a numeral may have at most 18 digits", start);
    }
    if (token.kind() == Token.Kind.LITERAL || token.is("triv")) {
      return new Term.Literal(token.is("triv") ? Unit.VALUE : token.value(), start);
    }
    if (token.is("[")) {
      return tokens.accept("]") ? new Term.Nil(tokens.since(start)) : elements(start);
    }
    if (!token.is("(")) {
      return retract(token);
    }
    if (tokens.accept(")")) {
      throw new Rejection("the value of Unit is written triv", tokens.since(start));
    }
    Term first = term();
    Term second = tokens.accept(",") ? term() : null;
    if (tokens.at(",")) {
      throw new Rejection("a pair has two parts; nest them: (a, (b, c))", tokens.peek().span());
    }
    tokens.expect(")");
    return second == null ? first : new Term.Pair(first, second, tokens.since(start));
  }

  private Term elements(Span start) {
    List<Term> elements = new ArrayList<>();
    do {
      elements.add(tokens.nested(this::atom));
      refuseApplication("in a list");
    } while (tokens.accept(","));
    tokens.expect("]");
    Span span = tokens.since(start);
    Term list = new Term.Nil(span);
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Term.Cons(elements.get(i), list, span);
    }
    return list;
  }

  private Term retract(Token keyword) {
    tokens.expect("<");
    TypeValue type = types.type();
    tokens.expect(">");
    Term.Retract retract = new Term.Retract(keyword.text(), type, tokens.since(keyword.span()));
    if (retract.isOnSkeleton()) {
      markCore(retract.span());
    }
    return retract;
  }

  private void markCore(Span span) {
    coreMark = coreMark == null ? span : coreMark;
  }
}
