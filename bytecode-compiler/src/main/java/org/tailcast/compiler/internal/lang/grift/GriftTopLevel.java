package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.phrase.Phrase;
import org.tailcast.compiler.internal.frontend.phrase.TopLevel;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.simple.Types;

/** An entry is what a file may hold. Its definitions hide earlier ones. */
public final class GriftTopLevel implements TopLevel {
  /** It knows variables by their binders, so an entry that is refused leaves no trace in it. */
  private final Checker checker;

  private final Definitions<Scope.Meaning> definitions;

  public GriftTopLevel(Semantics semantics) {
    this(new Checker(new Types(), semantics), new Definitions<>());
  }

  private GriftTopLevel(Checker checker, Definitions<Scope.Meaning> definitions) {
    this.checker = checker;
    this.definitions = definitions;
  }

  @Override
  public void parse(SourceFile entry) {
    new Reader(entry).readAll();
  }

  @Override
  public Phrase enter(Compilation entry) {
    ProgramParser parser = new ProgramParser(checker.types);
    parser.assume(definitions);
    Map<String, Binder> extended = new HashMap<>();
    List<Binding> steps = new ArrayList<>();
    List<Answer> answers = new ArrayList<>();
    for (Statement statement : parser.parse(new Reader(entry.main()).readAll())) {
      List<Term.Clause> clauses = List.of();
      if (statement instanceof Statement.Definition definition) {
        clauses = List.of(definition.clause());
        steps.add(checker.bindings.binding(definition.clause(), true));
      } else if (statement instanceof Statement.Functions functions) {
        clauses = functions.clauses();
        steps.addAll(checker.bindings.recursiveBindings(clauses));
      } else if (statement instanceof Statement.Shown shown) {
        answers.add(answer(Answer.UNNAMED, checker.infer(shown.term()), steps));
      }
      for (Term.Clause clause : clauses) {
        Binder binder = clause.binder();
        extended.put(binder.name, binder);
        Typed value = checker.infer(new Term.Name(binder, clause.value().span()));
        answers.add(answer(binder.name, value, steps));
      }
    }
    boolean defines = answers.stream().anyMatch(Answer::isNamed);
    return new Phrase(
        steps, answers, defines ? new GriftTopLevel(checker, definitions.with(extended)) : this);
  }

  /** In Dyn a value is tagged with its type. */
  private Answer answer(String name, Typed value, List<Binding> steps) {
    Variable shown = Answer.hold(checker.cast(value, checker.dyn, "a result"), steps);
    return new Answer(name, value.type().toString(), shown);
  }

  @Override
  public Collection<String> words() {
    return Stream.of(definitions.names(), TermParser.builtInNames(), TypeParser.builtInNames())
        .flatMap(Collection::stream)
        .toList();
  }
}
