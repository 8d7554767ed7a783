package org.tailcast.compiler.internal.lang.grady;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Reified;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Representation;

/** Lowers Core terms. Only arguments and definitions are delayed. */
final class Lowering {
  private final TypeTable table;

  /** The definitions that are known not to be thunks. */
  private final Set<Binder> evaluated = new HashSet<>();

  private String owner = "top level";

  Lowering(TypeTable table) {
    this.table = table;
  }

  Binding define(Binder name, Term body) {
    owner = name.toString();
    if (isValue(body)) {
      evaluated.add(name);
    }
    return new Binding(name.variable, delay(body));
  }

  Expression result(Term term) {
    owner = "top level";
    return evaluate(term);
  }

  /** Whether evaluating a term is quick and cannot fail, so that it needs no thunk. */
  private boolean isValue(Term term) {
    if (term instanceof Term.Name name) {
      return name.binder().kind == Binder.Kind.EVALUATED || evaluated.contains(name.binder());
    }
    return term instanceof Term.Literal
        || term instanceof Term.Nil
        || term instanceof Term.Retract
        || term instanceof Term.Abstraction
        || (term instanceof Term.Instantiation call && call.function() instanceof Term.Nil)
        || (term instanceof Term.Successor next && isValue(next.number()));
  }

  /** A cast on a delayed term goes on its thunk, where it merges with the next. */
  private Expression delay(Term term) {
    Term.Cast cast = asCast(term);
    if (cast != null) {
      Span span = cast.span();
      return Reified.castLater(
          delay(cast.value()), type(cast.source(), span), type(cast.target(), span), cast.label());
    }
    if (term instanceof Term.Name name) {
      return new Use(name.binder().variable, term.span());
    }
    return isValue(term)
        ? evaluate(term)
        : Values.operation(
            Opcode.THUNK, term.span(), new Lambda(owner, List.of(), evaluate(term), term.span()));
  }

  private Term.@Nullable Cast asCast(Term term) {
    if (term instanceof Term.Application call && call.function() instanceof Term.Retract retract) {
      TypeValue other = table.of(retract.isOnSkeleton() ? Head.DYNAMIC : Head.BOX);
      BlameLabel label = new BlameLabel("a written " + retract.keyword(), false, retract.span());
      return retract.injects()
          ? new Term.Cast(call.argument(), retract.type(), other, label)
          : new Term.Cast(call.argument(), other, retract.type(), label);
    }
    return term instanceof Term.Cast cast ? cast : null;
  }

  private Expression evaluate(Term term) {
    Span span = term.span();
    Term.Cast cast = asCast(term);
    if (cast != null) {
      return Reified.cast(
          evaluate(cast.value()),
          type(cast.source(), span),
          type(cast.target(), span),
          cast.label());
    } else if (term instanceof Term.Name name) {
      Expression use = new Use(name.binder().variable, span);
      return isValue(term) ? use : Values.operation(Opcode.FORCE, span, use);
    } else if (term instanceof Term.Literal literal) {
      return Values.literal(literal.value(), span);
    } else if (term instanceof Term.Nil) {
      return new Lambda("[]", List.of(Values.variable("X")), nil(span), span);
    } else if (term instanceof Term.Retract) {
      Binder parameter = new Binder(Binder.Kind.DELAYED, Values.variable("x"), "x");
      Term body = new Term.Application(term, new Term.Name(parameter, span), span);
      return evaluate(new Term.Abstraction(parameter, body, span));
    } else if (term instanceof Term.Abstraction function) {
      List<Variable> parameters = List.of(function.parameter().variable);
      return new Lambda(owner, parameters, evaluate(function.body()), span);
    } else if (term instanceof Term.Application call) {
      return Values.call(evaluate(call.function()), delay(call.argument()), span);
    } else if (term instanceof Term.Instantiation call) {
      return call.function() instanceof Term.Nil
          ? nil(span)
          : Values.call(evaluate(call.function()), type(call.argument(), span).code(), span);
    }
    return evaluateData(term, span);
  }

  private Expression evaluateData(Term term, Span span) {
    if (term instanceof Term.Successor next) {
      return Reified.add(evaluate(next.number()), 1, span);
    } else if (term instanceof Term.Pair pair) {
      return Reified.pair(evaluate(pair.first()), evaluate(pair.second()), span);
    } else if (term instanceof Term.Projection part) {
      return Reified.part(evaluate(part.pair()), part.index(), span);
    } else if (term instanceof Term.Cons cons) {
      return Values.operation(Opcode.PAIR, span, evaluate(cons.head()), evaluate(cons.tail()));
    }
    Term.Case choice = (Term.Case) term;
    Variable subject = Variable.temporary("subject", Representation.REFERENCE);
    return Values.let(subject, evaluate(choice.subject()), branch(choice, subject));
  }

  private Expression branch(Term.Case choice, Variable subject) {
    Span span = choice.span();
    Variable first = choice.binders().get(0).variable;
    Expression empty = evaluate(choice.empty());
    Expression other = evaluate(choice.other());
    if (!choice.isOnList()) {
      return Reified.caseNatural(subject, empty, first, other, span);
    }
    Expression list = new Use(subject, span);
    List<Binding> parts =
        List.of(
            new Binding(first, Values.operation(Opcode.FIRST, span, list)),
            new Binding(
                choice.binders().get(1).variable, Values.operation(Opcode.SECOND, span, list)));
    TypeValue cell = table.of(Head.PAIR, table.dynamic(), table.dynamic());
    return new If(Values.is(list, cell, span), new Let(parts, other, span), empty, span);
  }

  private static Expression nil(Span span) {
    return Values.literal(Atoms.NIL, span);
  }

  private Reified.TypeCode type(TypeValue type, Span span) {
    List<Binding> shared = new ArrayList<>();
    Reified.TypeCode made = type(type, new HashMap<>(), shared, span);
    return shared.size() < 2
        ? (shared.isEmpty() ? made : new Reified.TypeCode(type, shared.get(0).value()))
        : new Reified.TypeCode(type, new Let(shared, made.code(), span));
  }

  /** Each part is built once, into a variable, however often the type holds it. */
  private Reified.TypeCode type(
      TypeValue type, Map<TypeValue, Variable> built, List<Binding> steps, Span span) {
    if (type.isPlain()) {
      return Reified.TypeCode.constant(type, span);
    }
    Variable variable = type.datum() instanceof Binder binder ? binder.variable : built.get(type);
    if (variable == null) {
      List<Reified.TypeCode> parts = new ArrayList<>();
      for (TypeValue part : type.parts()) {
        parts.add(type(part, built, steps, span));
      }
      variable = Variable.temporary("type", Representation.REFERENCE);
      built.put(type, variable);
      steps.add(new Binding(variable, Reified.TypeCode.of(type, parts, span).code()));
    }
    return new Reified.TypeCode(type, new Use(variable, span));
  }
}
