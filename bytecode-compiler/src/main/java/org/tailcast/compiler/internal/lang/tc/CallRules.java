package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** The typing rule of application. */
final class CallRules {
  private final Checker checker;

  CallRules(Checker checker) {
    this.checker = checker;
  }

  Typed application(Term.Application term, Context context) {
    Opcode projection =
        term.function() instanceof Term.Name name && context.lookUp(name.name()) == null
            ? Prelude.projection(name.name())
            : null;
    if (projection != null) {
      return projection(projection, term, context);
    }
    Typed function = checker.infer(term.function(), context);
    Expression callee = callee(function, context);
    List<Shapes.Overloads> clauses = checker.shapes.overloads(function.type());
    if (callee == null || clauses.isEmpty()) {
      Expression argument = checker.infer(term.argument(), context).expression();
      Expression unchecked = Values.call(function.expression(), argument, term.span());
      return new Typed(unchecked, checker.types.empty(), term.span());
    }
    GradualType domain = domain(clauses);
    if (clauses.stream().allMatch(clause -> clause.arrows().size() == 1)) {
      // Several domains with a ? would make a fun overloaded on cases that may not exist.
      Expression argument =
          (clauses.size() == 1 || domain.isStatic())
              ? checker.check(term.argument(), domain, place(term), context)
              : checker.casts.use(
                  checker.infer(term.argument(), context), domain, place(term), context);
      GradualType result =
          checker.shapes.join(
              clauses.stream().map(clause -> clause.arrows().get(0).part(1)).toList());
      return new Typed(Values.call(callee, argument, term.span()), result, term.span());
    }
    return overloaded(term, callee, clauses, domain, context);
  }

  /** Null if the value cannot be called. */
  private @Nullable Expression callee(Typed function, Context context) {
    GradualTypes types = checker.types;
    GradualType anyFunction = types.named("Fun");
    if (!checker.casts.canWork(function.type(), anyFunction)) {
      checker.casts.mismatch(function, "a function", "", "a call", context);
      return null;
    }
    // Even a value that is known to be a function needs a wrapper if ? is all that says its type.
    boolean isKnown =
        checker.sets.isSubtype(types.upper(function.type()), types.upper(anyFunction))
            && checker.shapes.overloads(function.type()).stream()
                .noneMatch(Shapes.Overloads::isUnknown);
    return isKnown || context.isDead
        ? function.expression()
        : checker.casts.cast(
            function, types.arrow(types.unknown(), types.unknown()), "the function of a call");
  }

  private GradualType domain(List<Shapes.Overloads> clauses) {
    List<GradualType> domains = new ArrayList<>();
    for (Shapes.Overloads clause : clauses) {
      domains.add(checker.types.union(parts(clause.arrows(), 0)));
    }
    return checker.types.intersection(domains);
  }

  private static List<GradualType> parts(List<GradualType> arrows, int index) {
    return arrows.stream().map(arrow -> arrow.part(index)).toList();
  }

  private Typed overloaded(
      Term.Application term,
      Expression callee,
      List<Shapes.Overloads> clauses,
      GradualType domain,
      Context context) {
    // With a choice of function types, a hint of one would hide that the argument has the others.
    List<GradualType> higherOrder =
        clauses.stream()
            .flatMap(clause -> parts(clause.arrows(), 0).stream())
            .filter(checker.functions::admitsFunctions)
            .toList();
    Goal hint = Goal.hint(higherOrder.size() == 1 ? higherOrder.get(0) : null);
    Typed argument = checker.elaborate(term.argument(), hint, context);
    Expression value = checker.casts.use(argument, domain, place(term), context);
    List<GradualType> results = new ArrayList<>();
    for (Shapes.Overloads clause : clauses) {
      results.add(result(clause.arrows(), argument.type()));
    }
    Typed result =
        new Typed(
            Values.call(callee, value, term.span()), checker.shapes.join(results), term.span());
    return Shapes.hasNoArrow(domain)
            || higherOrder.size() < 2
            || context.isDead
            || !checker.casts.mustGuardOverloads()
        ? result
        : new Typed(
            checker.casts.cast(result, result.type(), "the result of an overloaded function"),
            result.type(),
            term.span());
  }

  /** From what the argument is sure to give, up to what it might. */
  private GradualType result(List<GradualType> arrows, GradualType argument) {
    GradualTypes types = checker.types;
    List<GradualType> possible = results(arrows, types.upper(argument));
    if (argument.isStatic() || possible.size() < 2) {
      return checker.shapes.join(possible);
    }
    List<GradualType> certain = new ArrayList<>(results(arrows, types.lower(argument)));
    if (certain.size() < possible.size()) {
      certain.add(types.intersection(List.of(checker.shapes.join(possible), types.unknown())));
    }
    return checker.shapes.join(certain);
  }

  private List<GradualType> results(List<GradualType> arrows, SetType arguments) {
    List<SetType> domains = parts(arrows, 0).stream().map(checker.types::erased).toList();
    return checker.sets.arrows().regions(arguments, domains).stream()
        .map(cell -> checker.functions.resultIn(cell, arrows))
        .distinct()
        .toList();
  }

  private Typed projection(Opcode opcode, Term.Application term, Context context) {
    GradualType anyPair = checker.types.pair(checker.types.any(), checker.types.any());
    Typed pair = checker.infer(term.argument(), context);
    Expression value = checker.casts.use(pair, anyPair, place(term), context);
    return new Typed(
        Values.operation(opcode, term.span(), value),
        opcode == Opcode.FIRST
            ? checker.shapes.first(pair.type())
            : checker.shapes.second(pair.type()),
        term.span());
  }

  private static String place(Term.Application term) {
    int position = 1;
    Term head = term.function();
    while (head instanceof Term.Application inner) {
      position++;
      head = inner.function();
    }
    return "argument "
        + position
        + " of "
        + (head instanceof Term.Name name ? name.name() : "a call");
  }
}
