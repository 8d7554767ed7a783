package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;

/** Expands the forms that stand for others. */
final class DerivedForms {
  private final TermParser parser;

  DerivedForms(TermParser parser) {
    this.parser = parser;
  }

  /** Nested ifs. What remains after a clause, even the else alone, stands at the whole form. */
  Term cond(Datum.Form form) {
    String shape = "[test expression]";
    form.require(form.size() >= 2, "(cond " + shape + " ... [else expression])");
    List<List<Term>> clauses = new ArrayList<>();
    for (Datum datum : form.items().subList(1, form.size() - 1)) {
      Datum.Form clause = datum.asForm(shape);
      clause.require(clause.size() == 2, shape);
      if (clause.has(0, "else")) {
        throw clause.reject("else must be the last clause");
      }
      clauses.add(parser.parseAll(clause.items()));
    }
    Term rest = new Term.Sequence(List.of(parser.elseClause(form)), form.span());
    for (int i = clauses.size() - 1; i >= 0; i--) {
      rest = new Term.If(clauses.get(i).get(0), clauses.get(i).get(1), rest, form.span());
    }
    return rest;
  }

  /** Every operand is a test, the last too. */
  Term connective(Datum.Form form, boolean isAnd) {
    List<Term> operands = parser.parseAll(form.from(1));
    Term decided = truth(!isAnd, form);
    Term rest = truth(isAnd, form);
    for (int i = operands.size() - 1; i >= 0; i--) {
      rest =
          isAnd
              ? new Term.If(operands.get(i), rest, decided, form.span())
              : new Term.If(operands.get(i), decided, rest, form.span());
    }
    return rest;
  }

  Term negation(Datum.Form form) {
    form.require(form.size() == 2, "(not expression)");
    return new Term.If(
        parser.parse(form.get(1)), truth(false, form), truth(true, form), form.span());
  }

  Term time(Datum.Form form) {
    form.require(form.size() == 2, "(time expression)");
    Span span = form.span();
    Binder result = new Binder("%timed");
    Term.Clause timed = new Term.Clause(result, null, parser.parse(form.get(1)));
    List<Term> after =
        List.of(timer("stop", span), timer("report", span), new Term.Name(result, span));
    Term rest = new Term.Let(List.of(timed), new Term.Sequence(after, span), span);
    return new Term.Sequence(List.of(timer("start", span), rest), span);
  }

  private static Term timer(String action, Span span) {
    Operator operator = Objects.requireNonNull(Operator.named("timer-" + action));
    return new Term.Operation(operator, List.of(), span);
  }

  private static Term truth(boolean value, Datum.Form form) {
    return new Term.Constant(Constructor.BOOL, value ? 1 : 0, form.span());
  }
}
