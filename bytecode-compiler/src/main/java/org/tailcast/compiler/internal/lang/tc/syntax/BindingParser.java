package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;
import org.tailcast.vm.internal.value.Unit;

/** Parses what follows {@code let} and {@code fun}. */
final class BindingParser {
  private record Parameter(Pattern pattern, @Nullable TypeSyntax annotation) {}

  private final Tokens tokens;
  private final GradualTypes types;
  private final TermParser terms;
  private final TypeParser typeParser;
  private final PatternParser patterns;

  BindingParser(Tokens tokens, GradualTypes types, TermParser terms) {
    this.tokens = tokens;
    this.types = types;
    this.terms = terms;
    typeParser = new TypeParser(tokens, types);
    patterns = new PatternParser(tokens, types);
  }

  Term.Group group() {
    boolean isRecursive = tokens.accept("rec");
    List<Term.Bind> binds = new ArrayList<>();
    do {
      binds.add(bind());
    } while (tokens.accept("and"));
    return new Term.Group(isRecursive, binds);
  }

  Term anonymous(Span start) {
    List<Parameter> parameters = parameters();
    tokens.expect("->");
    return function("fun", parameters, null, terms.expression(), start);
  }

  private Term.Bind bind() {
    Span start = tokens.peek().span();
    Pattern pattern = patterns.pattern();
    List<Parameter> parameters =
        pattern instanceof Pattern.Name && atParameter() ? parameters() : List.of();
    TypeSyntax annotation = tokens.accept(":") ? typeParser.type() : null;
    tokens.expect("=");
    Term value = terms.expression();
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
    return parameters.isEmpty()
        ? new Term.Bind(pattern, annotation, named(value, name.name()))
        : new Term.Bind(pattern, null, function(name.name(), parameters, annotation, value, start));
  }

  private static Term named(Term value, String name) {
    return value instanceof Term.Fun fun
        ? new Term.Fun(name, fun.parameter(), fun.annotation(), named(fun.body(), name), fun.span())
        : value;
  }

  private boolean atParameter() {
    return tokens.at(Token.Kind.NAME) || tokens.at("(") || tokens.at("{") || tokens.at("[");
  }

  private List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    do {
      if (!atParameter()) {
        throw tokens.expected("a parameter");
      }
      parameters.add(parameter(patterns.primary()));
    } while (atParameter());
    return parameters;
  }

  /** In a parameter, {@code (p : T)} declares a type, and is no test. */
  private Parameter parameter(Pattern pattern) {
    if (pattern instanceof Pattern.Test test) {
      return new Parameter(test.pattern(), test.type());
    }
    if (pattern instanceof Pattern.Constant constant
        && constant.type() == types.singleton(Unit.VALUE)) {
      return new Parameter(
          new Pattern.Name(Pattern.WILDCARD, pattern.span()),
          new TypeSyntax.Leaf(constant.type(), pattern.span()));
    }
    List<Parameter> parts = new ArrayList<>();
    if (pattern instanceof Pattern.Pair || pattern instanceof Pattern.Fields) {
      pattern.parts().forEach(part -> parts.add(parameter(part)));
    }
    return parts.stream().allMatch(part -> part.annotation() == null)
        ? new Parameter(pattern, null)
        : declaredByParts(pattern, parts);
  }

  /** {@code (x : Int, y)} is {@code ((x, y) : Int * ?)}. */
  private Parameter declaredByParts(Pattern whole, List<Parameter> parts) {
    Span span = whole.span();
    List<Pattern> bare = parts.stream().map(Parameter::pattern).toList();
    List<TypeSyntax> declared = parts.stream().map(this::declaredType).toList();
    if (!(whole instanceof Pattern.Fields fields)) {
      return new Parameter(
          new Pattern.Pair(bare.get(0), bare.get(1), span),
          new TypeSyntax.Compound(GradualType.Form.PAIR, declared, span));
    }
    SortedMap<String, Boolean> required = new TreeMap<>();
    fields.labels().forEach(label -> required.put(label, false));
    List<TypeSyntax> sorted =
        required.keySet().stream()
            .map(label -> declared.get(fields.labels().indexOf(label)))
            .toList();
    return new Parameter(
        new Pattern.Fields(fields.labels(), bare, span),
        new TypeSyntax.Fields(new Signature(required, true), sorted, span));
  }

  private TypeSyntax declaredType(Parameter part) {
    GradualType implied =
        part.pattern() instanceof Pattern.Constant constant ? constant.type() : types.unknown();
    return Objects.requireNonNullElse(
        part.annotation(), new TypeSyntax.Leaf(implied, part.pattern().span()));
  }

  /** Patterns are matched once all the arguments are there, so that the function stays one. */
  private Term function(
      String name,
      List<Parameter> parameters,
      @Nullable TypeSyntax result,
      Term value,
      Span start) {
    Pattern.Name[] names = new Pattern.Name[parameters.size()];
    Term body = value;
    for (int i = names.length - 1; i >= 0; i--) {
      Pattern pattern = parameters.get(i).pattern();
      if (pattern instanceof Pattern.Name plain) {
        names[i] = plain;
      } else {
        names[i] = new Pattern.Name("%argument" + (i + 1), pattern.span());
        Term argument = new Term.Name(null, names[i].name(), pattern.span());
        body =
            new Term.Let(
                new Term.Group(false, List.of(new Term.Bind(pattern, null, argument))),
                body,
                value.span());
        requireUnhidden(pattern, Arrays.asList(names).subList(i + 1, names.length));
      }
    }
    if (result != null) {
      body = new Term.Ascription(body, result, "the result of " + name, value.span());
    }
    for (int i = names.length - 1; i >= 0; i--) {
      body =
          new Term.Fun(name, names[i], parameters.get(i).annotation(), body, tokens.since(start));
    }
    return body;
  }

  private static void requireUnhidden(Pattern pattern, List<Pattern.Name> later) {
    for (Pattern.Name other : later) {
      if (other.hasVariable()
          && pattern instanceof Pattern.Name name
          && name.name().equals(other.name())) {
        throw new Rejection(name.name() + " is bound twice here", other.span());
      }
    }
    pattern.parts().forEach(part -> requireUnhidden(part, later));
  }
}
