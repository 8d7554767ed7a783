package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tailcast.compiler.internal.lang.tc.syntax.Pattern;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The typing rules of {@code let}, at the top level and within expressions. */
final class BindingRules {
  private final Checker checker;

  BindingRules(Checker checker) {
    this.checker = checker;
  }

  List<Node.Binding> group(Term.Group group, Context context) {
    if (group.isRecursive()) {
      return recursive(group.binds(), context);
    }
    List<Node.Binding> steps = new ArrayList<>();
    for (Term.Bind bind : group.binds()) {
      plain(bind, steps, context);
    }
    return steps;
  }

  private void plain(Term.Bind bind, List<Node.Binding> steps, Context context) {
    TypeSyntax annotation = bind.annotation();
    Node value;
    if (annotation == null) {
      value = checker.infer(bind.value(), context);
    } else {
      GradualType type = checker.resolution.type(annotation);
      Node checked = checker.check(bind.value(), type, place(bind), context);
      value = Checker.declared(checked, type, checked.span());
    }
    if (bind.pattern() instanceof Pattern.Name name) {
      Symbol symbol = checker.resolution.symbol(name);
      symbol.setType(value.type());
      symbol.setCastVariables(castVariables(symbol, value));
      checker.narrowing.remember(symbol, value);
      steps.add(new Node.Binding(symbol, value));
      return;
    }
    Span span = bind.pattern().span();
    Node subject = Checker.hold(value, "matched", steps);
    GradualType covered = checker.patterns.typeOf(bind.pattern());
    Coverage coverage = new Coverage(checker, subject.type());
    coverage.add(checker.types.upper(covered), bind.pattern());
    Node failure =
        checker
            .patterns
            .uncovered(subject, covered, coverage, "this pattern does", span, context)
            .failure();
    if (failure != null) {
      Node test = new Node.Is(subject, covered, checker.types.named("Bool"), span);
      steps.add(new Node.Binding(null, new Node.If(test, subject, failure, subject.type(), span)));
    }
    GradualType matched = checker.shapes.restrict(value.type(), checker.types.upper(covered));
    steps.addAll(checker.patterns.bind(bind.pattern(), subject, matched, context));
  }

  /** A function that turns out to cast to its variables changes the uses of it in its own group. */
  private List<Node.Binding> recursive(List<Term.Bind> binds, Context context) {
    List<Symbol> symbols = new ArrayList<>();
    for (Term.Bind bind : binds) {
      TypeSyntax annotation = bind.annotation();
      GradualType type =
          annotation == null
              ? checker.functions.declaredType(bind.value())
              : checker.resolution.type(annotation);
      checker.patterns.abandon(bind.pattern());
      Symbol symbol =
          bind.pattern() instanceof Pattern.Name name
              ? checker.resolution.symbol(name)
              : Symbol.temporary("matched", type, bind.pattern().span());
      symbol.setType(type);
      symbol.setCastVariables(Set.of());
      symbols.add(symbol);
    }
    Problems.Attempt<List<Node.Binding>> attempt;
    do {
      attempt = checker.problems.attempt(() -> checkAll(binds, symbols, context));
    } while (attempt.isClean() && findsMoreCasts(attempt.result()));
    return checker.problems.keep(attempt);
  }

  private List<Node.Binding> checkAll(
      List<Term.Bind> binds, List<Symbol> symbols, Context context) {
    List<Node.Binding> steps = new ArrayList<>();
    for (int i = 0; i < binds.size(); i++) {
      Symbol symbol = symbols.get(i);
      steps.add(
          new Node.Binding(
              symbol,
              checker.check(binds.get(i).value(), symbol.type(), place(binds.get(i)), context)));
    }
    return steps;
  }

  private boolean findsMoreCasts(List<Node.Binding> bindings) {
    boolean hasFound = false;
    for (Node.Binding binding : bindings) {
      Symbol symbol = Objects.requireNonNull(binding.symbol());
      Set<GradualType> all = new HashSet<>(symbol.castVariables());
      hasFound |= all.addAll(castVariables(symbol, binding.value()));
      symbol.setCastVariables(all);
    }
    return hasFound;
  }

  /** Those of a definition's own variables that a cast in it mentions. */
  private Set<GradualType> castVariables(Symbol symbol, Node value) {
    if (symbol.variables().isEmpty()) {
      return Set.of();
    }
    Set<GradualType> mentioned = new HashSet<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(value));
    while (!waiting.isEmpty()) {
      Node next = waiting.pop();
      waiting.addAll(next.parts());
      if (next instanceof Node.Use use) {
        Set<GradualType> variables = new HashSet<>(use.type().variables());
        // What is only tested for its kind stays where it was, and so is not at risk.
        if (!use.type().isStatic() || use.isChecked() || use.type().has(GradualType.Form.ARROW)) {
          variables.addAll(use.value().type().variables());
        }
        checker.sets.beginQuery();
        if (!variables.isEmpty() && checker.relation.isCast(use)) {
          mentioned.addAll(variables);
        }
      }
    }
    mentioned.retainAll(symbol.variables());
    return mentioned;
  }

  private static String place(Term.Bind bind) {
    return "the value of " + (bind.pattern() instanceof Pattern.Name name ? name.name() : "a let");
  }
}
