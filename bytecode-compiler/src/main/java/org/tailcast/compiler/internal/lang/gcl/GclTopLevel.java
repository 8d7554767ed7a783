package org.tailcast.compiler.internal.lang.gcl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.phrase.Phrase;
import org.tailcast.compiler.internal.frontend.phrase.TopLevel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Notation;

/** An entry is phrases, of which a {@code let} without {@code in} is a definition. */
public final class GclTopLevel implements TopLevel {
  private final GradualTypes types;
  private final Definitions<Variable> definitions;

  public GclTopLevel() {
    this(new GradualTypes(), new Definitions<>());
  }

  private GclTopLevel(GradualTypes types, Definitions<Variable> definitions) {
    this.types = types;
    this.definitions = definitions;
  }

  @Override
  public void parse(SourceFile entry) {
    read(entry);
  }

  @Override
  public Phrase enter(Compilation entry) {
    return read(entry.main());
  }

  private Phrase read(SourceFile entry) {
    Tokens tokens = new GclLexer(entry).tokens();
    GclParser parser = new GclParser(tokens, types);
    parser.binders.assume(definitions);
    Map<String, Variable> extended = new HashMap<>();
    List<Binding> steps = new ArrayList<>();
    List<Answer> answers = new ArrayList<>();
    while (!tokens.at(Token.Kind.END)) {
      Span start = tokens.peek().span();
      List<Binding> bindings = tokens.accept("let") ? parser.binders.bindings(start) : List.of();
      if (bindings.isEmpty() || tokens.at("in")) {
        Expression value =
            bindings.isEmpty() ? parser.expression() : parser.binders.body(bindings, start);
        answers.add(answer(Answer.UNNAMED, value, Answer.hold(value, steps)));
      } else {
        steps.addAll(bindings);
        for (Binding binding : bindings) {
          Variable variable = Objects.requireNonNull(binding.variable());
          if (!variable.name().startsWith("%")) {
            parser.binders.define(variable);
            extended.put(variable.name(), variable);
            answers.add(answer(variable.name(), binding.value(), variable));
          }
        }
      }
      if (!tokens.at(Token.Kind.END)) {
        tokens.expect(";;");
      }
    }
    boolean defines = answers.stream().anyMatch(Answer::isNamed);
    return new Phrase(
        steps, answers, defines ? new GclTopLevel(types, definitions.with(extended)) : this);
  }

  private static Answer answer(String name, Expression value, Variable variable) {
    return new Answer(
        name, writtenType(value), variable, (casts, result) -> Notation.showPlain(result));
  }

  /** The calculus has no checker, so all that is known is what a cast or an annotation says. */
  private static String writtenType(Expression value) {
    if (value instanceof Expression.Cast cast) {
      return cast.target().toString();
    }
    return (value instanceof Expression.Lambda lambda && !lambda.annotations().isEmpty())
        ? lambda.annotations().get(0).map(Object::toString).orElse("?")
        : "?";
  }

  @Override
  public Collection<String> words() {
    return Stream.of(definitions.names(), GclLexer.KEYWORDS, GclTypes.NAMES)
        .flatMap(Collection::stream)
        .toList();
  }
}
