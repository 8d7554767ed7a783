package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.phrase.Phrase;
import org.tailcast.compiler.internal.frontend.phrase.Readings;
import org.tailcast.compiler.internal.frontend.phrase.TopLevel;
import org.tailcast.compiler.internal.lang.tc.resolve.Library;
import org.tailcast.compiler.internal.lang.tc.resolve.Prelude;
import org.tailcast.compiler.internal.lang.tc.resolve.Scope;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.syntax.TailcastLexer;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.notation.TypeResolver;
import org.tailcast.vm.internal.value.Notation;

/** An entry is an expression, or what a file may hold. */
final class TailcastTopLevel implements TopLevel {
  /** A type shares its parts, so a walk of all its paths could take very long. */
  private static final int MOST_DEPTH = 8;

  private final Steps steps;
  private final Scope scope;

  private record Entry(Syntax syntax, @Nullable Term expression) {}

  TailcastTopLevel() {
    this(new Steps(true), new Scope());
  }

  private TailcastTopLevel(Steps steps, Scope scope) {
    this.steps = steps;
    this.scope = scope;
  }

  @Override
  public void parse(SourceFile entry) {
    read(entry);
  }

  private Entry read(SourceFile entry) {
    return Readings.either(
        () -> new Entry(new Syntax(entry, List.of(), false), Syntax.expression(entry, steps.types)),
        () -> definitions(entry));
  }

  private Entry definitions(SourceFile entry) {
    Problems problems = new Problems();
    Syntax syntax = Syntax.parse(entry, steps.types, problems);
    problems.stopAtErrors();
    return new Entry(syntax, null);
  }

  @Override
  public Phrase enter(Compilation compilation) {
    Entry entry = read(compilation.main());
    Steps.Checked checked =
        steps.check(compilation, entry.syntax(), entry.expression(), scope, new Problems());
    List<Node.Binding> bindings = new ArrayList<>(checked.bindings());
    Node result = checked.result();
    if (result != null) {
      Symbol shown = Symbol.temporary("shown", result.type(), result.span());
      bindings.add(new Node.Binding(shown, result));
      List<Binding> lowered = steps.lower(bindings, compilation);
      return new Phrase(
          lowered,
          List.of(new Answer(Answer.UNNAMED, typeOf(shown), steps.lowering.variable(shown))),
          this);
    }
    List<Binding> lowered = steps.lower(bindings, compilation);
    List<Answer> answers = new ArrayList<>();
    for (Node.Binding binding : bindings) {
      Symbol symbol = binding.symbol();
      if (symbol != null
          && symbol.span().file() == compilation.main()
          && checked.scope().lookUp(symbol.name()) != null) {
        answers.add(
            new Answer(
                symbol.name(),
                typeOf(symbol),
                steps.lowering.variable(symbol),
                (system, value) -> Notation.brief(value)));
      }
    }
    return new Phrase(lowered, answers, new TailcastTopLevel(steps, checked.scope()));
  }

  private String typeOf(Symbol symbol) {
    return steps.types.simplify(withoutSums(symbol.type(), MOST_DEPTH)).toString();
  }

  /** The answer shows a computed integer anyway, so its type is given as Int. */
  private GradualType withoutSums(GradualType type, int depth) {
    GradualType integers = steps.types.named("Int");
    if (type.form() == GradualType.Form.INTERSECTION
        && type.part(0) == integers
        && steps.types.upper(type).onlyConstant() != null) {
      return integers;
    }
    return type.isBinder() || type.parts().isEmpty() || depth == 0
        ? type
        : steps.types.withParts(
            type, type.parts().stream().map(part -> withoutSums(part, depth - 1)).toList());
  }

  @Override
  public Collection<String> words() {
    return Stream.of(
            scope.names(),
            Prelude.names(),
            new TypeResolver(steps.types).names(),
            Library.names(steps.types),
            TailcastLexer.KEYWORDS)
        .flatMap(Collection::stream)
        .toList();
  }
}
