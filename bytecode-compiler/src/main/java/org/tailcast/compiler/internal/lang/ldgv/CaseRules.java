package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** The rules of {@code case}. */
final class CaseRules {
  /** A header with its cast, and what is known in each branch that it can reach. */
  record Header(Expression code, Index index, Map<String, Facts> ways) {}

  private final Context context;
  private final Checker checker;

  CaseRules(Context context, Checker checker) {
    this.context = context;
    this.checker = checker;
  }

  Header header(Term term, Set<String> labels) {
    String role = "the header";
    Typed header = checker.infer(term);
    if (header.index() == null) {
      throw new Rejection(
          "the header of a case must be a variable, a label or a cast of these; name it with let",
          term.span());
    }
    Type type = context.reduce(header);
    if (type instanceof Type.Dependent
        || (type instanceof Type.Base && type != Type.Base.DYNAMIC && !Reducer.isEmpty(type))) {
      throw context.mismatch(header, role, "a label");
    }
    if (!(type instanceof Type.Labels)) {
      Typed fitted = context.coerce(header, new Goal(Type.Labels.of(labels), role));
      header = fitted.code() == header.code() ? header : fitted;
    }
    Index index = Objects.requireNonNull(header.index());
    context.reducer.ask(term.span());
    Map<String, Facts> ways = context.reducer.reachable(index, labels, context.facts);
    for (String label : ways.keySet()) {
      if (!labels.contains(label)) {
        throw new Rejection("this case has no branch for '" + label, term.span());
      }
    }
    return new Header(header.code(), index, ways);
  }

  Typed check(Term.Case choice, @Nullable Goal goal) {
    Span span = choice.span();
    Header header = header(choice.header(), choice.branches().keySet());
    if (header.ways().isEmpty()) {
      return context.coerce(new Typed(header.code(), Type.Base.BOTTOM, span), goal);
    }
    Map<String, Expression> codes = new LinkedHashMap<>();
    Map<String, Type> types = new LinkedHashMap<>();
    List<Runnable> branches = new ArrayList<>();
    choice
        .branches()
        .forEach(
            (label, term) -> {
              Facts facts = header.ways().get(label);
              if (facts != null) {
                branches.add(
                    () -> {
                      Typed branch = context.knowing(facts, () -> checker.check(term, goal));
                      codes.put(label, branch.code());
                      types.put(label, branch.type());
                    });
              }
            });
    context.scope.alternatives(branches, span);
    Variable label = Variable.temporary("header", Representation.REFERENCE);
    Expression code = Values.let(label, header.code(), context.lowering.choose(label, codes, span));
    return new Typed(code, goal != null ? goal.type() : common(header.index(), types, span), span);
  }

  private Type common(Index header, Map<String, Type> types, Span span) {
    Type first = types.values().iterator().next();
    return types.values().stream().allMatch(type -> context.areEquivalent(first, type, span))
        ? first
        : Type.Case.of(header, types);
  }
}
