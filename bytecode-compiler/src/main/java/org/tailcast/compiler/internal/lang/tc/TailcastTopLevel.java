package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.phrase.Phrase;
import org.tailcast.compiler.internal.frontend.phrase.Readings;
import org.tailcast.compiler.internal.frontend.phrase.TopLevel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.type.set.notation.Tokens;
import org.tailcast.vm.internal.value.Notation;

/** An entry is an expression, or what a file may hold. */
public final class TailcastTopLevel implements TopLevel {
  private final GradualTypes types;
  private final Aliases aliases;
  private final Map<String, Context.Symbol> scope;

  private record Entry(List<Definition> definitions, @Nullable Term expression) {}

  public TailcastTopLevel() {
    types = new GradualTypes();
    aliases = new Aliases(types);
    scope = Map.of();
  }

  private TailcastTopLevel(GradualTypes types, Aliases aliases, Map<String, Context.Symbol> scope) {
    this.types = types;
    this.aliases = aliases;
    this.scope = scope;
  }

  @Override
  public void parse(SourceFile entry) {
    read(entry);
  }

  private Entry read(SourceFile entry) {
    return Readings.either(() -> expression(entry), () -> definitions(entry));
  }

  private Entry expression(SourceFile entry) {
    Tokens tokens = new TailcastLexer(entry).tokens();
    Term term = new TermParser(tokens, types).expression();
    tokens.expect(Token.Kind.END, "the end");
    return new Entry(List.of(), term);
  }

  private Entry definitions(SourceFile entry) {
    Problems problems = new Problems();
    List<Definition> definitions =
        new DefinitionParser(new TailcastLexer(entry).tokens(), types).definitions(problems);
    problems.stopAtErrors();
    return new Entry(definitions, null);
  }

  @Override
  public Phrase enter(Compilation compilation) {
    Entry entry = read(compilation.main());
    Problems problems = new Problems();
    // Any later entry may have a cast, so overloaded functions are always guarded.
    Casts casts = new Casts(types, problems, true);
    Term expression = entry.expression();
    Phrase phrase =
        expression != null
            ? evaluate(expression, new Checker(types, problems, casts))
            : define(entry.definitions(), compilation, problems, casts);
    problems.stopAtErrors();
    problems.warnings().forEach(compilation::warn);
    return phrase;
  }

  private Phrase evaluate(Term expression, Checker checker) {
    Typed value = checker.infer(expression, new Context(aliases, scope));
    List<Binding> steps = new ArrayList<>();
    Variable shown = Answer.hold(value.expression(), steps);
    return new Phrase(
        steps, List.of(new Answer(Answer.UNNAMED, value.type().toString(), shown)), this);
  }

  private Phrase define(
      List<Definition> definitions, Compilation compilation, Problems problems, Casts casts) {
    SourceUnit unit = new SourceUnit(compilation.main(), definitions, new Aliases(types));
    unit.aliases.importAll(aliases);
    new Loader(compilation, types, problems).resolve(unit);
    problems.stopAtErrors();
    ProgramChecker checker = new ProgramChecker(compilation, types, problems, casts);
    Map<String, Context.Symbol> extended = checker.extend(scope, unit);
    List<Answer> answers = new ArrayList<>();
    for (Context.Symbol symbol : checker.definedIn(unit.file)) {
      Variable variable = symbol.variable();
      answers.add(
          new Answer(
              variable.name(),
              symbol.type().toString(),
              variable,
              (system, value) -> Notation.brief(value)));
    }
    return new Phrase(checker.steps, answers, new TailcastTopLevel(types, unit.aliases, extended));
  }

  @Override
  public Collection<String> words() {
    return Stream.of(scope.keySet(), Prelude.names(), aliases.names(), TailcastLexer.KEYWORDS)
        .flatMap(Collection::stream)
        .toList();
  }
}
