package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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
import org.tailcast.vm.internal.diagnostics.Span;

/** An entry is a term, or declarations. A signature may have its definition in a later entry. */
public final class LdgvTopLevel implements TopLevel {
  private final ProgramChecker checker;

  private record Entry(List<Declaration> declarations, @Nullable Term term) {}

  public LdgvTopLevel() {
    this(new ProgramChecker(new Span(new SourceFile("", ""), 0, 0)));
  }

  private LdgvTopLevel(ProgramChecker checker) {
    this.checker = checker;
  }

  @Override
  public void parse(SourceFile entry) {
    read(entry);
  }

  private static Entry read(SourceFile entry) {
    return Readings.either(
        () -> new Entry(List.of(), new DeclarationParser(entry).expression()),
        () -> new Entry(new DeclarationParser(entry).declarations(), null));
  }

  /** Even a term changes the top level, as it may use a linear name. */
  @Override
  public Phrase enter(Compilation compilation) {
    Entry entry = read(compilation.main());
    ProgramChecker next = new ProgramChecker(checker);
    entry.declarations().forEach(next::declare);
    Term term = entry.term();
    Typed value = term == null ? null : next.infer(term);
    List<Binding> steps = new ArrayList<>(next.context.helpers);
    List<Answer> answers = new ArrayList<>();
    next.definitions.forEach(
        (variable, code) -> {
          steps.add(new Binding(variable, code));
          Type type = next.context.reducer.typeOf(variable);
          answers.add(new Answer(variable.name(), TypePrinter.print(type), variable));
        });
    if (value != null) {
      Variable shown = Answer.hold(value.code(), steps);
      answers.add(new Answer(Answer.UNNAMED, TypePrinter.print(value.type()), shown));
    }
    return new Phrase(steps, answers, new LdgvTopLevel(next));
  }

  @Override
  public Collection<String> words() {
    Scope scope = checker.context.scope;
    return Stream.of(scope.variableNames(), scope.typeNames(), LdgvLexer.KEYWORDS)
        .flatMap(Collection::stream)
        .toList();
  }
}
