package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tailcast.compiler.internal.lang.tc.syntax.Term.Form;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;
import org.tailcast.vm.internal.value.Builtin;

/** Parses expressions, one method for each level of precedence, loosest first. */
final class TermParser {
  private static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");
  private static final Set<String> IN_PATTERNS = Set.of("::", "-", "..");

  private record Parsed(Term term, int end) {}

  final BindingParser bindings;
  private final Tokens tokens;
  private final TypeParser typeParser;
  private final PatternParser patterns;
  private final OperandParser operands;

  /** By place: what follows a semicolon, which an {@code if} has read in search of its else. */
  private final Map<Integer, Parsed> readAhead = new HashMap<>();

  /** Whether an arrow ends the expression, and so is no part of a tested type. */
  private boolean isInGuard;

  TermParser(Tokens tokens, GradualTypes types) {
    this.tokens = tokens;
    typeParser = new TypeParser(tokens, types);
    patterns = new PatternParser(tokens, types);
    operands = new OperandParser(tokens, typeParser, this);
    bindings = new BindingParser(tokens, types, this);
  }

  boolean atOperand() {
    return operands.atOperand();
  }

  Term expression() {
    Span start = start();
    Term first = statement();
    return tokens.accept(";")
        ? new Term.Sequence(first, rest(), false, tokens.since(start))
        : first;
  }

  private Term rest() {
    Parsed known = readAhead.remove(tokens.position());
    if (known == null) {
      return tokens.nested(this::expression);
    }
    tokens.moveTo(known.end());
    return known.term();
  }

  /** An expression between brackets. */
  Term enclosed() {
    return expression(false);
  }

  private Term expression(boolean isGuard) {
    boolean wasInGuard = isInGuard;
    isInGuard = isGuard;
    try {
      return expression();
    } finally {
      isInGuard = wasInGuard;
    }
  }

  private Term statement() {
    return tokens.nested(this::assignment);
  }

  private Term assignment() {
    Span start = start();
    Term target = disjunction();
    if (!tokens.accept(":=")) {
      return target;
    }
    return target instanceof Term.Operation element
            && element.form() == Form.INDEX
            && element.span().start() == start.start()
        ? operation(Form.STORE, start, element.part(0), element.part(1), statement())
        : operation(Form.WRITE, start, target, statement());
  }

  private Term operation(Form form, Span start, Term... parts) {
    return new Term.Operation(form, List.of(parts), tokens.since(start));
  }

  private Term disjunction() {
    Span start = start();
    Term left = conjunction();
    return tokens.accept("||")
        ? operation(Form.OR, start, left, tokens.nested(this::disjunction))
        : left;
  }

  private Term conjunction() {
    Span start = start();
    Term left = negation();
    return tokens.accept("&&")
        ? operation(Form.AND, start, left, tokens.nested(this::conjunction))
        : left;
  }

  private Term negation() {
    Span start = start();
    return tokens.accept("not")
        ? operation(Form.NOT, start, tokens.nested(this::negation))
        : comparison();
  }

  private Term comparison() {
    Span start = start();
    Term left = pipeline();
    while (tokens.at("is") || atAnyOf(COMPARISONS)) {
      Token operator = tokens.next();
      left =
          operator.is("is")
              ? new Term.Is(left, testedType(), tokens.since(start))
              : new Term.Binary(operator.text(), left, pipeline(), tokens.since(start));
    }
    return left;
  }

  private TypeSyntax testedType() {
    return isInGuard ? typeParser.union(() -> false) : typeParser.type(this::barStartsAnArm);
  }

  /** In {@code | p -> x is A | q -> e} the second bar is no union: a tested type has no arrow. */
  private boolean barStartsAnArm() {
    int depth = 0;
    for (int ahead = 1; tokens.peek(ahead).kind() != Token.Kind.END; ahead++) {
      Token token = tokens.peek(ahead);
      if (token.is("(") || token.is("[") || token.is("{")) {
        depth++;
      } else if (depth > 0) {
        depth -= token.is(")") || token.is("]") || token.is("}") ? 1 : 0;
      } else if (token.kind() == Token.Kind.SYMBOL && !IN_PATTERNS.contains(token.text())) {
        return token.is("->") || token.is("if");
      }
    }
    return false;
  }

  private Term pipeline() {
    Span start = start();
    Term value = construction();
    while (tokens.accept("|>")) {
      value = new Term.Application(construction(), value, true, tokens.since(start));
    }
    return value;
  }

  private Term construction() {
    Span start = start();
    Term left = leftAssociative(Set.of("+", "-"), this::product);
    if (tokens.accept("::")) {
      return operation(Form.PAIR, start, left, tokens.nested(this::construction));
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
      Term.Group group = bindings.group();
      tokens.expect("in");
      return new Term.Let(group, expression(), tokens.since(start));
    }
    if (tokens.accept("fun")) {
      return bindings.anonymous(start);
    }
    if (tokens.accept("-")) {
      Term operand = tokens.nested(this::prefixed);
      return operand instanceof Term.Constant constant && constant.value() instanceof Number
          ? new Term.Constant(
              Builtin.NEGATE.apply(new Object[] {constant.value()}), tokens.since(start))
          : operation(Form.NEGATE, start, operand);
    }
    if (tokens.at("not")) {
      return negation();
    }
    return tokens.at("if") ? conditional() : tokens.at("match") ? match() : operands.application();
  }

  private Term conditional() {
    Span start = tokens.next().span();
    Term test = expression();
    tokens.expect("then");
    Term consequent = consequent();
    return new Term.If(
        test, consequent, tokens.accept("else") ? statement() : null, tokens.since(start));
  }

  /** A semicolon is inside the branch if an {@code else} follows, and otherwise ends the if. */
  private Term consequent() {
    Span start = start();
    Term first = statement();
    int semicolon = tokens.position();
    if (!tokens.accept(";")) {
      return first;
    }
    Term rest = rest();
    if (tokens.at("else")) {
      return new Term.Sequence(first, rest, false, tokens.since(start));
    }
    readAhead.put(semicolon + 1, new Parsed(rest, tokens.position()));
    tokens.moveTo(semicolon);
    return first;
  }

  private Term match() {
    Span start = tokens.next().span();
    Term subject = expression();
    tokens.expect("with");
    List<Term.Arm> arms = new ArrayList<>();
    List<Term.Arm> handlers = new ArrayList<>();
    tokens.accept("|");
    do {
      boolean isHandler =
          tokens.at(Token.Kind.NAME)
              && tokens.peek().text().equals("exception")
              && PatternParser.startsPattern(tokens.peek(1));
      if (isHandler) {
        tokens.next();
      }
      Pattern pattern = patterns.alternatives();
      Term guard = tokens.accept("if") ? expression(true) : null;
      tokens.expect("->");
      (isHandler ? handlers : arms).add(new Term.Arm(pattern, guard, expression()));
    } while (tokens.accept("|"));
    if (arms.isEmpty()) {
      throw new Rejection("this match has no arm for a value, as in | v -> v", start);
    }
    return new Term.Match(subject, arms, handlers, tokens.since(start));
  }

  private Span start() {
    return tokens.peek().span();
  }
}
