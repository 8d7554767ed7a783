package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Unit;

/** Parses expressions, one method for each level of precedence, loosest first. */
final class TermParser {
  private static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");
  private static final Set<String> IN_PATTERNS = Set.of("::", "-");

  private record Parameter(String name, @Nullable TypeSyntax annotation) {}

  private final Tokens tokens;
  private final GradualTypes types;
  private final TypeParser typeParser;
  private final PatternParser patterns;

  TermParser(Tokens tokens, GradualTypes types) {
    this.tokens = tokens;
    this.types = types;
    typeParser = new TypeParser(tokens, types);
    patterns = new PatternParser(tokens, typeParser);
  }

  Term expression() {
    Span start = start();
    Term first = statement();
    return tokens.accept(";")
        ? new Term.Sequence(first, tokens.nested(this::expression), tokens.since(start))
        : first;
  }

  private Term statement() {
    return tokens.nested(this::disjunction);
  }

  private Term disjunction() {
    return rightAssociative("||", this::conjunction, this::disjunction);
  }

  private Term conjunction() {
    return rightAssociative("&&", this::negation, this::conjunction);
  }

  private Term rightAssociative(String operator, Supplier<Term> operand, Supplier<Term> rest) {
    Span start = start();
    Term left = operand.get();
    return tokens.accept(operator)
        ? new Term.Binary(operator, left, tokens.nested(rest), tokens.since(start))
        : left;
  }

  private Term negation() {
    Span start = start();
    return tokens.accept("not")
        ? new Term.Not(tokens.nested(this::negation), tokens.since(start))
        : comparison();
  }

  private Term comparison() {
    Span start = start();
    Term left = construction();
    while (tokens.at("is") || atAnyOf(COMPARISONS)) {
      Token operator = tokens.next();
      left =
          operator.is("is")
              ? new Term.Is(left, typeParser.type(this::barStartsAnArm), tokens.since(start))
              : new Term.Binary(operator.text(), left, construction(), tokens.since(start));
    }
    return left;
  }

  /** In {@code | p -> x is A | q -> e} the second bar is no union: a tested type has no arrow. */
  private boolean barStartsAnArm() {
    int depth = 0;
    for (int ahead = 1; tokens.peek(ahead).kind() != Token.Kind.END; ahead++) {
      Token token = tokens.peek(ahead);
      if (token.is("(") || token.is("[")) {
        depth++;
      } else if (depth > 0) {
        depth -= token.is(")") || token.is("]") ? 1 : 0;
      } else if (token.kind() == Token.Kind.SYMBOL && !IN_PATTERNS.contains(token.text())) {
        return token.is("->");
      }
    }
    return false;
  }

  private Term construction() {
    Span start = start();
    Term left = leftAssociative(Set.of("+", "-"), this::product);
    if (tokens.accept("::")) {
      return new Term.Pair(left, tokens.nested(this::construction), tokens.since(start));
    }
    return tokens.accept("^")
        ? new Term.Binary("^", left, tokens.nested(this::construction), tokens.since(start))
        : left;
  }

  private Term product() {
    return leftAssociative(Set.of("*", "/", "mod"), this::prefixed);
  }

  private Term leftAssociative(Set<String> operators, Supplier<Term> operand) {
    Span start = start();
    Term left = operand.get();
    while (atAnyOf(operators)) {
      left = new Term.Binary(tokens.next().text(), left, operand.get(), tokens.since(start));
    }
    return left;
  }

  private boolean atAnyOf(Set<String> symbols) {
    return tokens.at(Token.Kind.SYMBOL) && symbols.contains(tokens.peek().text());
  }

  /** The forms that reach as far right as they can may stand wherever an operand may. */
  private Term prefixed() {
    Span start = start();
    if (tokens.accept("let")) {
      Term.Group group = group();
      tokens.expect("in");
      return new Term.Let(group, expression(), tokens.since(start));
    }
    if (tokens.accept("fun")) {
      List<Parameter> parameters = parameters();
      tokens.expect("->");
      return function("fun", parameters, expression(), start);
    }
    if (tokens.accept("-")) {
      Term operand = tokens.nested(this::prefixed);
      return operand instanceof Term.Constant constant && constant.value() instanceof Number
          ? new Term.Constant(
              Builtin.NEGATE.apply(new Object[] {constant.value()}), tokens.since(start))
          : new Term.Negation(operand, tokens.since(start));
    }
    if (tokens.at("not")) {
      return negation();
    }
    return tokens.at("if") ? conditional() : tokens.at("match") ? match() : application();
  }

  private Term conditional() {
    Span start = tokens.next().span();
    Term test = expression();
    tokens.expect("then");
    Term consequent = expression();
    tokens.expect("else");
    return new Term.If(test, consequent, statement(), tokens.since(start));
  }

  private Term match() {
    Span start = tokens.next().span();
    Term subject = expression();
    tokens.expect("with");
    List<Term.Arm> arms = new ArrayList<>();
    tokens.accept("|");
    do {
      Pattern pattern = patterns.pattern();
      tokens.expect("->");
      arms.add(new Term.Arm(pattern, expression()));
    } while (tokens.accept("|"));
    return new Term.Match(subject, arms, tokens.since(start));
  }

  /** What follows {@code let}. */
  Term.Group group() {
    boolean isRecursive = tokens.accept("rec");
    List<Term.Bind> binds = new ArrayList<>();
    do {
      binds.add(bind());
    } while (tokens.accept("and"));
    return new Term.Group(isRecursive, binds);
  }

  private Term.Bind bind() {
    Span start = start();
    Pattern pattern = patterns.pattern();
    List<Parameter> parameters =
        pattern instanceof Pattern.Name && atParameter() ? parameters() : List.of();
    TypeSyntax annotation = tokens.accept(":") ? typeParser.type() : null;
    tokens.expect("=");
    Term value = expression();
    if (annotation == null
        && pattern instanceof Pattern.Test test
        && test.pattern() instanceof Pattern.Name) {
      // Here (x : T) declares x, as it does for a parameter.
      annotation = test.type();
      pattern = test.pattern();
    }
    if (!(pattern instanceof Pattern.Name name)) {
      return new Term.Bind(pattern, annotation, value);
    }
    if (parameters.isEmpty()) {
      return new Term.Bind(pattern, annotation, named(value, name.name()));
    }
    Term body =
        annotation == null
            ? value
            : new Term.Ascription(value, annotation, "the result of " + name.name(), value.span());
    return new Term.Bind(pattern, null, function(name.name(), parameters, body, start));
  }

  private static Term named(Term value, String name) {
    return value instanceof Term.Fun fun
        ? new Term.Fun(name, fun.parameter(), fun.annotation(), named(fun.body(), name), fun.span())
        : value;
  }

  private boolean atParameter() {
    return tokens.at(Token.Kind.NAME) || tokens.at("(");
  }

  private List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    do {
      parameters.add(parameter());
    } while (atParameter());
    return parameters;
  }

  private Parameter parameter() {
    Span start = start();
    if (!tokens.accept("(")) {
      return new Parameter(tokens.expect(Token.Kind.NAME, "a parameter").text(), null);
    }
    if (tokens.accept(")")) {
      TypeSyntax unit = new TypeSyntax.Leaf(types.singleton(Unit.VALUE), tokens.since(start));
      return new Parameter(Pattern.WILDCARD, unit);
    }
    String name = tokens.expect(Token.Kind.NAME, "a parameter").text();
    if (tokens.at(",")) {
      throw new Rejection("a parameter is one name; take a pair apart with let or match", start());
    }
    TypeSyntax annotation = tokens.accept(":") ? typeParser.type() : null;
    tokens.expect(")");
    return new Parameter(name, annotation);
  }

  private Term function(String name, List<Parameter> parameters, Term body, Span start) {
    Term function = body;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      Parameter parameter = parameters.get(i);
      function =
          new Term.Fun(
              name, parameter.name(), parameter.annotation(), function, tokens.since(start));
    }
    return function;
  }

  private Term application() {
    Span start = start();
    Term function = atom();
    while (atParameter() || tokens.at(Token.Kind.LITERAL) || tokens.at("[")) {
      function = new Term.Application(function, atom(), tokens.since(start));
    }
    return function;
  }

  private Term atom() {
    Span start = start();
    if (tokens.at(Token.Kind.NAME)) {
      return new Term.Name(tokens.next().text(), start);
    }
    if (tokens.accept("[")) {
      List<Term> items = items("]", start);
      items.add(new Term.Constant(Atoms.NIL, tokens.since(start)));
      return chain(items, start);
    }
    if (tokens.accept("(")) {
      List<Term> items = items(")", start);
      return items.isEmpty()
          ? new Term.Constant(Unit.VALUE, tokens.since(start))
          : chain(items, start);
    }
    return new Term.Constant(tokens.expect(Token.Kind.LITERAL, "an expression").value(), start);
  }

  private List<Term> items(String closer, Span opener) {
    List<Term> items = new ArrayList<>();
    while (items.isEmpty() ? !tokens.at(closer) : tokens.accept(",")) {
      Span start = start();
      Term item = expression();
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

  private Term chain(List<Term> items, Span start) {
    Term rest = items.get(items.size() - 1);
    for (int i = items.size() - 2; i >= 0; i--) {
      rest = new Term.Pair(items.get(i), rest, tokens.since(i == 0 ? start : items.get(i).span()));
    }
    return rest;
  }

  private Span start() {
    return tokens.peek().span();
  }
}
