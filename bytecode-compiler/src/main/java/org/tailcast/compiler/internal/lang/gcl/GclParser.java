package org.tailcast.compiler.internal.lang.gcl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/**
 * Parses expressions to the core. Loosest first: {@code let}, {@code if} and {@code fun}; {@code
 * =}; {@code + -}; {@code %}; {@code * /}; {@code mod}; {@code succ pred fst snd}; application.
 */
final class GclParser {
  private final Tokens tokens;
  private final GradualTypes types;
  private final GclTypes typeParser;
  final GclBinders binders;

  GclParser(Tokens tokens, GradualTypes types) {
    this.tokens = tokens;
    this.types = types;
    typeParser = new GclTypes(tokens, types);
    binders = new GclBinders(tokens, types, typeParser, this);
  }

  Expression expression() {
    return tokens.nested(this::equality);
  }

  /** 0 if equal, since 0 is what {@code if} takes for true. */
  private Expression equality() {
    Span start = tokens.peek().span();
    Expression left = sum();
    while (tokens.accept("=")) {
      Expression right = sum();
      Span span = tokens.since(start);
      Expression same = Primitive.of(Opcode.SAME, Representation.INT, span, left, right);
      left = new If(same, Values.literal(0L, span), Values.literal(1L, span), span);
    }
    return left;
  }

  private Expression sum() {
    Span start = tokens.peek().span();
    Expression left = cast();
    while (tokens.at("+") || tokens.at("-")) {
      Opcode opcode = tokens.next().is("+") ? Opcode.NUMBER_ADD : Opcode.NUMBER_SUBTRACT;
      left = binary(opcode, left, cast(), start);
    }
    return left;
  }

  private Expression cast() {
    Expression value = product();
    while (tokens.at("%")) {
      Span start = tokens.next().span();
      GradualType type = typeParser.type();
      BlameLabel label = new BlameLabel("the expression before this %", false, tokens.since(start));
      value = Values.cast(value, type, label);
    }
    return value;
  }

  private Expression product() {
    Span start = tokens.peek().span();
    Expression left = remainder();
    while (tokens.at("*") || tokens.at("/")) {
      Opcode opcode = tokens.next().is("*") ? Opcode.NUMBER_MULTIPLY : Opcode.NUMBER_DIVIDE;
      left = binary(opcode, left, remainder(), start);
    }
    return left;
  }

  private Expression remainder() {
    Span start = tokens.peek().span();
    Expression left = prefixed();
    while (tokens.accept("mod")) {
      left = binary(Opcode.NUMBER_REMAINDER, left, prefixed(), start);
    }
    return left;
  }

  private Expression binary(Opcode opcode, Expression left, Expression right, Span start) {
    return Values.operation(opcode, tokens.since(start), left, right);
  }

  private Expression prefixed() {
    Token head = tokens.peek();
    return switch (head.kind() == Token.Kind.SYMBOL ? head.text() : "") {
      case "let" -> binders.let();
      case "fun", "\\" -> binders.function("fun", null);
      case "if" -> conditional();
      case "succ" -> step(Opcode.NUMBER_ADD);
      case "pred" -> step(Opcode.NUMBER_SUBTRACT);
      case "fst" -> projection(Opcode.FIRST);
      case "snd" -> projection(Opcode.SECOND);
      case "make" -> array(Builtin.ARRAY_MAKE);
      case "get" -> array(Builtin.ARRAY_GET);
      case "set" -> array(Builtin.ARRAY_SET);
      default -> application();
    };
  }

  private Expression conditional() {
    Span start = tokens.next().span();
    Expression test = expression();
    tokens.expect("then");
    Expression consequent = expression();
    tokens.expect("else");
    Expression alternative = expression();
    return new If(isZero(test), consequent, alternative, tokens.since(start));
  }

  private Expression isZero(Expression value) {
    // The test of an equality can be used as it is.
    if (value instanceof If equality
        && equality.test() instanceof Primitive same
        && same.opcode() == Opcode.SAME
        && same.span().start() == equality.span().start()) {
      return same;
    }
    return Values.is(value, types.singleton(0L), value.span());
  }

  private Expression step(Opcode opcode) {
    Span start = tokens.next().span();
    return binary(opcode, tokens.nested(this::prefixed), Values.literal(1L, start), start);
  }

  private Expression projection(Opcode opcode) {
    Span start = tokens.next().span();
    Expression pair = tokens.nested(this::prefixed);
    return Values.operation(opcode, tokens.since(start), pair);
  }

  private Expression array(Builtin operation) {
    Span start = tokens.next().span();
    List<Expression> operands = new ArrayList<>();
    while (operands.size() < operation.arity()) {
      operands.add(atom());
    }
    if (operation == Builtin.ARRAY_SET) {
      Collections.rotate(operands, 1);
    }
    return Values.builtin(operation, operands, tokens.since(start));
  }

  private Expression application() {
    Span start = tokens.peek().span();
    boolean isEnclosed = tokens.at("(");
    Expression function = atom();
    while (tokens.at(Token.Kind.NAME)
        || tokens.at(Token.Kind.LITERAL)
        || tokens.at("(")
        || tokens.at("[")) {
      Expression argument = atom();
      function = Values.call(function, argument, tokens.since(start));
    }
    if (isEnclosed && startsPrefixed()) {
      Expression argument = tokens.nested(this::prefixed);
      return Values.call(function, argument, tokens.since(start));
    }
    return function;
  }

  private boolean startsPrefixed() {
    return Stream.of("fun", "\\", "let", "if", "succ", "pred", "fst", "snd", "make", "get")
        .anyMatch(tokens::at);
  }

  private Expression atom() {
    Span start = tokens.peek().span();
    if (tokens.at(Token.Kind.NAME)) {
      return binders.lookUp(tokens.next());
    }
    if (tokens.accept("[")) {
      tokens.expect("]");
      return Values.literal(Atoms.NIL, tokens.since(start));
    }
    if (!tokens.accept("(")) {
      return Values.literal(tokens.expect(Token.Kind.LITERAL, "an expression").value(), start);
    }
    Expression inner = tokens.at(")") ? Values.literal(Atoms.NIL, start) : expression();
    if (tokens.accept(",")) {
      Expression second = expression();
      tokens.expect(")");
      return binary(Opcode.PAIR, inner, second, start);
    }
    tokens.expect(")");
    return inner;
  }
}
