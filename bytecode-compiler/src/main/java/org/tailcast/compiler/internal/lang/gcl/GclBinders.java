package org.tailcast.compiler.internal.lang.gcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.frontend.NameStacks;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Representation;

/** Parses {@code let} and {@code fun}, and keeps the scope. */
final class GclBinders {
  private final Tokens tokens;
  private final GradualTypes types;
  private final GclTypes typeParser;
  private final GclParser parser;
  private final NameStacks<Variable> scope = new NameStacks<>();

  GclBinders(Tokens tokens, GradualTypes types, GclTypes typeParser, GclParser parser) {
    this.tokens = tokens;
    this.types = types;
    this.typeParser = typeParser;
    this.parser = parser;
  }

  Expression lookUp(Token name) {
    Variable variable = scope.peek(name.text());
    if (variable == null) {
      throw new Rejection(
          "unbound name " + name.text() + SpellingHint.among(name.text(), scope.names()),
          name.span());
    }
    return new Use(variable, name.span());
  }

  void assume(Definitions<Variable> earlier) {
    scope.assume(earlier);
  }

  void define(Variable variable) {
    scope.push(variable.name(), variable);
  }

  private <T> T within(List<Variable> variables, Supplier<T> parse) {
    variables.forEach(this::define);
    T parsed = parse.get();
    variables.forEach(variable -> scope.pop(variable.name()));
    return parsed;
  }

  private Variable name() {
    return Values.variable(tokens.expect(Token.Kind.NAME, "a name").text());
  }

  private boolean atUnit() {
    return tokens.at("(") && tokens.peek(1).is(")");
  }

  private Variable parameter() {
    if (!atUnit()) {
      return name();
    }
    tokens.next();
    tokens.next();
    return Values.variable("()");
  }

  /** An annotation is the type of the whole function, and belongs to its first parameter only. */
  Lambda function(String name, @Nullable GradualType declared) {
    Span start = tokens.next().span();
    List<GradualType> annotations = new ArrayList<>();
    if (declared != null) {
      annotations.add(declared);
    }
    if (atUnit()) {
      annotations.add(typeParser.thunk());
    } else if (!tokens.at(Token.Kind.NAME)) {
      annotations.add(typeParser.type());
    }
    List<Variable> parameters = parameters();
    if (!tokens.accept(".")) {
      tokens.expect("->");
    }
    return lambda(name, parameters, annotations, start);
  }

  private List<Variable> parameters() {
    List<Variable> parameters = new ArrayList<>();
    do {
      parameters.add(parameter());
    } while (tokens.at(Token.Kind.NAME) || atUnit());
    return parameters;
  }

  private Lambda lambda(
      String name, List<Variable> parameters, List<GradualType> annotations, Span start) {
    Expression body = within(parameters, parser::expression);
    List<Optional<TypeGraph>> annotation =
        annotations.isEmpty() ? List.of() : List.of(Optional.of(types.intersection(annotations)));
    return new Lambda(name, parameters, annotation, body, tokens.since(start));
  }

  Expression let() {
    Span start = tokens.next().span();
    return body(bindings(start), start);
  }

  /** What stands between {@code let} and {@code in}. */
  List<Binding> bindings(Span start) {
    if (tokens.at("(") && !atUnit()) {
      return pairBindings(start);
    }
    boolean saysRec = tokens.accept("rec");
    Variable variable = parameter();
    return List.of(new Binding(variable, boundValue(variable, saysRec, start)));
  }

  /** From {@code in} on. */
  Expression body(List<Binding> bindings, Span start) {
    tokens.expect("in");
    List<Variable> variables = new ArrayList<>();
    for (Binding binding : bindings) {
      variables.add(Objects.requireNonNull(binding.variable()));
    }
    Expression body = within(variables, parser::expression);
    return new Let(bindings, body, tokens.since(start));
  }

  /** A function with parameters or a type is recursive, with or without {@code rec}. */
  private Expression boundValue(Variable variable, boolean saysRec, Span start) {
    List<Variable> self = List.of(variable);
    if (!tokens.at("=") && !tokens.at(":")) {
      List<Variable> parameters = parameters();
      tokens.expect("=");
      return within(self, () -> lambda(variable.name(), parameters, List.of(), start));
    }
    GradualType declared = tokens.accept(":") ? typeParser.type() : null;
    tokens.expect("=");
    int parentheses = 0;
    while (tokens.peek(parentheses).is("(")) {
      parentheses++;
    }
    boolean isFunction = tokens.peek(parentheses).is("fun") || tokens.peek(parentheses).is("\\");
    if (isFunction && closesAfterFunction(parentheses)) {
      int enclosing = parentheses;
      return within(
          saysRec || declared != null ? self : List.of(),
          () -> enclosedFunction(enclosing, variable.name(), declared));
    }
    if (declared != null && !saysRec) {
      throw tokens.expected("fun, as only a function has a type here; % casts anything else");
    }
    return parser.expression();
  }

  /** Whether the parentheses before a {@code fun} hold just it, and end the bound value. */
  private boolean closesAfterFunction(int parentheses) {
    int ahead = parentheses;
    for (int depth = parentheses; parentheses > 0 && depth >= parentheses; ahead++) {
      Token token = tokens.peek(ahead);
      if (token.kind() == Token.Kind.END || (depth == parentheses && token.is(","))) {
        return false;
      }
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    }
    for (int closed = 1; closed < parentheses; closed++) {
      if (!tokens.peek(ahead++).is(")")) {
        return false;
      }
    }
    Token after = tokens.peek(ahead);
    return parentheses == 0 || after.is("in") || after.is(";;") || after.kind() == Token.Kind.END;
  }

  private Lambda enclosedFunction(int parentheses, String name, @Nullable GradualType declared) {
    IntStream.range(0, parentheses).forEach(unused -> tokens.expect("("));
    Lambda lambda = function(name, declared);
    IntStream.range(0, parentheses).forEach(unused -> tokens.expect(")"));
    return lambda;
  }

  private List<Binding> pairBindings(Span start) {
    tokens.expect("(");
    Variable first = name();
    tokens.expect(",");
    Variable second = name();
    tokens.expect(")");
    tokens.expect("=");
    Expression value = parser.expression();
    Span span = tokens.since(start);
    Use pair = new Use(Variable.temporary("pair", Representation.REFERENCE), span);
    return List.of(
        new Binding(pair.variable(), value),
        new Binding(first, Values.operation(Opcode.FIRST, span, pair)),
        new Binding(second, Values.operation(Opcode.SECOND, span, pair)));
  }
}
