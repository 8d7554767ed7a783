package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Call;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Primitive;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;
import org.tailcast.vm.internal.value.Representation;

/** Checks terms by consistency, and lowers them to the core with a cast wherever types differ. */
final class Checker {
  final Types types;
  final Semantics semantics;
  final Type dyn;
  final Type integer;
  final BindingRules bindings = new BindingRules(this);
  private final DataRules data = new DataRules(this);

  Checker(Types types, Semantics semantics) {
    this.semantics = semantics;
    this.types = types;
    dyn = types.of(Constructor.DYN);
    integer = types.of(Constructor.INT);
  }

  Typed infer(Term term) {
    if (term instanceof Term.Constant constant) {
      Type type = types.of(constant.type());
      return typed(new Numeral(type.representation(), constant.bits(), term.span()), type);
    } else if (term instanceof Term.Name name) {
      return bindings.name(name);
    } else if (term instanceof Term.Lambda lambda) {
      return bindings.lambda(lambda, "lambda");
    } else if (term instanceof Term.Let let) {
      return bindings.let(let);
    } else if (term instanceof Term.Letrec letrec) {
      return bindings.letrec(letrec);
    } else if (term instanceof Term.Repeat repeat) {
      return bindings.repeat(repeat);
    } else if (term instanceof Term.Application application) {
      return application(application);
    } else if (term instanceof Term.Operation operation) {
      return operation(operation);
    } else if (term instanceof Term.If choice) {
      return conditional(choice);
    } else if (term instanceof Term.Switch selection) {
      return selection(selection);
    } else if (term instanceof Term.Sequence sequence) {
      return sequence(sequence);
    } else if (term instanceof Term.Ascription ascription) {
      return ascription(ascription);
    } else if (term instanceof Term.Tuple tuple) {
      return data.tuple(tuple);
    } else if (term instanceof Term.Projection projection) {
      return data.projection(projection);
    }
    return data.access((Term.Access) term);
  }

  static Typed typed(Expression expression, Type type) {
    return new Typed(expression, type, expression.span());
  }

  /** Lowers a term that stands in some {@code place} that expects a type. */
  Expression check(Term term, Type expected, String place) {
    return cast(
        semantics == Semantics.TDOS_EAGER
            ? bindings.against(term, expected, "lambda", null)
            : infer(term),
        expected,
        place);
  }

  /**
   * The two TDOS calculi are bidirectional: a lambda without annotations takes its type from
   * outside.
   */
  boolean isBidirectional() {
    return semantics == Semantics.TDOS_LAZY || semantics == Semantics.TDOS_EAGER;
  }

  Expression cast(Typed value, Type target, String place) {
    return cast(value, target, new BlameLabel(place, false, value.span()));
  }

  Expression cast(Typed value, Type target, BlameLabel label) {
    if (value.type() == target) {
      return value.expression();
    }
    if (!types.consistent(value.type(), target)) {
      String place = label.written() ? "the cast \"" + label.text() + "\"" : label.text();
      throw new Rejection(Messages.mismatch(place, target, value.type()), label.span());
    }
    return new Expression.Cast(value.expression(), value.type(), target, label);
  }

  private Typed ascription(Term.Ascription term) {
    String written = term.label();
    BlameLabel label =
        new BlameLabel(written == null ? "an ascription" : written, written != null, term.span());
    Typed value = bindings.against(term.value(), term.type(), "lambda", label);
    return new Typed(cast(value, term.type(), label), term.type(), term.span());
  }

  private Typed application(Term.Application term) {
    Typed operator = infer(term.operator());
    if (operator.type() == dyn) {
      return semantics == Semantics.LAZY_D
          ? griftDynamicCall(operator, term)
          : dynamicCall(operator, term);
    }
    if (!operator.type().is(Constructor.FUNCTION)) {
      throw new Rejection(
          Messages.mismatch("a call", "a function", operator.type()), operator.span());
    }
    String callee = term.operator() instanceof Term.Name name ? name.binder().name : "a function";
    List<Type> parameters = operator.type().parameters();
    if (parameters.size() != term.operands().size()) {
      throw new Rejection(
          Messages.arity(callee, parameters.size(), term.operands().size()), term.span());
    }
    List<Expression> arguments = arguments(term.operands(), parameters, callee);
    Type result = operator.type().result();
    return typed(
        new Call(operator.expression(), arguments, result.representation(), term.span()), result);
  }

  /** The calculi cast the operator before any operand runs. */
  private Typed dynamicCall(Typed operator, Term.Application term) {
    List<Type> parameters = new ArrayList<>();
    List<Expression> arguments = new ArrayList<>();
    for (Term operand : term.operands()) {
      Typed argument = infer(operand);
      Type parameter = isBidirectional() ? dyn : argument.type();
      parameters.add(parameter);
      arguments.add(cast(argument, parameter, "argument " + parameters.size() + " of a function"));
    }
    Typed function = new Typed(operator.expression(), dyn, term.span());
    Expression callee = cast(function, types.function(parameters, dyn), "a call of a Dyn value");
    return typed(new Call(callee, arguments, dyn.representation(), term.span()), dyn);
  }

  /**
   * Grift casts it after them. The arguments go through Dyn. Under lazy D that is the same as
   * casting each from its own type, and an untyped function then needs no cast at all.
   */
  private Typed griftDynamicCall(Typed operator, Term.Application term) {
    List<Type> parameters = Collections.nCopies(term.operands().size(), dyn);
    Operands operands = new Operands();
    Typed function = new Typed(operands.hold(operator.expression()), dyn, term.span());
    List<Expression> arguments =
        operands.holdAll(arguments(term.operands(), parameters, "a function"));
    Expression callee = cast(function, types.function(parameters, dyn), "a call of a Dyn value");
    return typed(
        operands.around(new Call(callee, arguments, dyn.representation(), term.span())), dyn);
  }

  private Typed operation(Term.Operation term) {
    Operator operator = term.operator();
    List<Type> parameters = new ArrayList<>();
    for (Constructor parameter : operator.parameters()) {
      parameters.add(types.of(parameter));
    }
    Type result = types.of(operator.result());
    List<Expression> operands = arguments(term.operands(), parameters, operator.name());
    return new Typed(
        operator.lower(operands, result.representation(), term.span()), result, term.span());
  }

  private List<Expression> arguments(List<Term> operands, List<Type> parameters, String callee) {
    List<Expression> arguments = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      String place = "argument " + (i + 1) + " of " + callee;
      arguments.add(check(operands.get(i), parameters.get(i), place));
    }
    return arguments;
  }

  private Typed conditional(Term.If term) {
    Expression test = check(term.test(), types.of(Constructor.BOOL), "a test");
    Typed consequent = infer(term.consequent());
    Typed alternative = infer(term.alternative());
    Type type = join(List.of(consequent, alternative));
    return typed(
        new If(
            test,
            cast(consequent, type, "a branch"),
            cast(alternative, type, "a branch"),
            term.span()),
        type);
  }

  private Typed selection(Term.Switch term) {
    Operands operands = new Operands();
    Expression selector = operands.hold(check(term.selector(), integer, "the value of a switch"));
    List<Typed> bodies = new ArrayList<>();
    for (Term.Arm arm : term.arms()) {
      bodies.add(infer(arm.body()));
    }
    bodies.add(infer(term.otherwise()));
    Type type = join(bodies);
    Expression rest = cast(bodies.get(bodies.size() - 1), type, "a branch");
    for (int i = term.arms().size() - 1; i >= 0; i--) {
      Expression test = isAmong(selector, term.arms().get(i).constants(), term.span());
      rest = new If(test, cast(bodies.get(i), type, "a branch"), rest, term.span());
    }
    return new Typed(operands.around(rest), type, term.span());
  }

  private static Expression isAmong(Expression selector, List<Long> constants, Span span) {
    Expression among = Numeral.integer(0, span);
    for (int i = constants.size() - 1; i >= 0; i--) {
      Expression constant = Numeral.integer(constants.get(i), span);
      Expression equal = Primitive.of(Opcode.EQUAL, Representation.INT, span, selector, constant);
      among = new If(equal, Numeral.integer(1, span), among, span);
    }
    return among;
  }

  /** Grift's join is the more precise combination, which the papers call the meet. */
  private Type join(List<Typed> branches) {
    Type type = dyn;
    for (Typed branch : branches) {
      Type joined = types.meet(type, branch.type());
      if (joined == null) {
        throw new Rejection(
            Messages.mismatch("a branch", type + " as in the one before", branch.type()),
            branch.span());
      }
      type = joined;
    }
    return type;
  }

  private Typed sequence(Term.Sequence term) {
    List<Term> terms = term.terms();
    List<Binding> effects = new ArrayList<>();
    for (Term effect : terms.subList(0, terms.size() - 1)) {
      effects.add(Binding.effect(infer(effect).expression()));
    }
    Typed last = infer(terms.get(terms.size() - 1));
    return typed(new Let(effects, last.expression(), term.span()), last.type());
  }
}
