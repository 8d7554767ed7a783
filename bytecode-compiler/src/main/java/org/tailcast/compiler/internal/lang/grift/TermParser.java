package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Parses expressions. Any built-in can be shadowed, so parsing and scoping are one job. */
final class TermParser {
  private static final int MAXIMUM_FIELD = 65_535;

  private final Type dyn;
  private final Scope scope;
  private final TypeParser types;
  private final DerivedForms derived = new DerivedForms(this);

  TermParser(Types types, Scope scope, TypeParser typeParser) {
    this.scope = scope;
    this.types = typeParser;
    dyn = types.of(Constructor.DYN);
  }

  Term parse(Datum datum) {
    if (datum instanceof Datum.Literal literal) {
      return new Term.Constant(literal.type(), literal.bits(), datum.span());
    }
    if (datum instanceof Datum.Symbol symbol) {
      return name(symbol);
    }
    if (datum instanceof Datum.Form form) {
      return form.size() == 0 ? unit(form) : form(form);
    }
    throw datum.reject("a string can only be the label of a cast");
  }

  List<Term> parseAll(List<Datum> data) {
    List<Term> terms = new ArrayList<>();
    for (Datum datum : data) {
      terms.add(parse(datum));
    }
    return terms;
  }

  private static Term unit(Datum.Form form) {
    return new Term.Constant(Constructor.UNIT, 0, form.span());
  }

  private Term name(Datum.Symbol symbol) {
    String name = symbol.name();
    Scope.Meaning meaning = scope.lookUp(name);
    if (meaning instanceof Binder binder) {
      return new Term.Name(binder, symbol.span());
    }
    if (meaning instanceof Scope.DefinedLater later) {
      throw symbol.reject(
          name + " cannot be used before its definition on line " + later.definition().line());
    }
    if (Operator.named(name) != null || ContainerOperator.named(name) != null) {
      throw symbol.reject(name + " is a primitive, not a value; wrap it in a lambda");
    }
    List<String> known = new ArrayList<>(scope.names());
    known.addAll(builtInNames());
    throw symbol.reject("unbound name " + name + SpellingHint.among(name, known));
  }

  /** Of the special forms and the primitives. */
  static List<String> builtInNames() {
    List<String> names =
        new ArrayList<>(
            List.of(
                "ann and begin cond define else if lambda let letrec not or repeat switch time tuple tuple-proj"
                    .split(" ")));
    names.addAll(Operator.names());
    names.addAll(ContainerOperator.names());
    return names;
  }

  private Term form(Datum.Form form) {
    String head = scope.builtIn(form.get(0));
    return switch (head) {
      case "lambda" -> lambda(form);
      case "let", "letrec" -> let(form, head);
      case "if" -> conditional(form);
      case "cond" -> derived.cond(form);
      case "and", "or" -> derived.connective(form, head.equals("and"));
      case "not" -> derived.negation(form);
      case "time" -> derived.time(form);
      case "switch" -> selection(form);
      case "begin" -> sequence(form);
      case "ann", ":" -> ascription(form, "(" + head + " expression type [\"label\"])");
      case "repeat" -> repeat(form);
      case "tuple" ->
          form.size() == 1 ? unit(form) : new Term.Tuple(parseAll(form.from(1)), form.span());
      case "tuple-proj" -> projection(form);
      case "define" -> throw form.reject("define is only for the top level; use let or letrec");
      default -> call(form, head);
    };
  }

  private Term call(Datum.Form form, String head) {
    Operator operator = Operator.named(head);
    if (operator != null) {
      return new Term.Operation(
          operator, operands(form, head, operator.parameters().size()), form.span());
    }
    ContainerOperator access = ContainerOperator.named(head);
    if (access != null) {
      return new Term.Access(access, operands(form, head, access.arity()), form.span());
    }
    return new Term.Application(parse(form.get(0)), parseAll(form.from(1)), form.span());
  }

  private List<Term> operands(Datum.Form form, String name, int arity) {
    if (form.size() != arity + 1) {
      throw form.reject(Messages.arity(name, arity, form.size() - 1));
    }
    return parseAll(form.from(1));
  }

  private Term lambda(Datum.Form form) {
    String shape = "(lambda (formal ...) [: type] expression ...)";
    form.require(form.size() >= 3, shape);
    return lambda(form.get(1).asForm("a list of formals").items(), form, shape);
  }

  /** The result type and the body are in {@code form}, from its third item. */
  Term lambda(List<Datum> formalData, Datum.Form form, String shape) {
    List<Term.Formal> formals = new ArrayList<>();
    for (Datum formal : formalData) {
      formals.add(formal(formal));
    }
    boolean declared = form.has(2, ":");
    form.require(form.size() > (declared ? 4 : 2), shape);
    Type result = declared ? types.parse(form.get(3)) : null;
    int mark = scope.open();
    for (Term.Formal formal : formals) {
      scope.bind(formal.binder());
    }
    Term body = body(form, declared ? 4 : 2);
    scope.close(mark);
    return new Term.Lambda(formals, result, body, form.span());
  }

  private Term.Formal formal(Datum datum) {
    if (datum instanceof Datum.Form form) {
      form.require(form.size() == 3 && form.has(1, ":"), "name or [name : type]");
      return new Term.Formal(binder(form.get(0)), types.parse(form.get(2)), true);
    }
    return new Term.Formal(binder(datum), dyn, false);
  }

  private static Binder binder(Datum name) {
    return new Binder(name.asName().name());
  }

  private Term body(Datum.Form form, int start) {
    List<Term> terms = parseAll(form.from(start));
    return terms.size() == 1 ? terms.get(0) : new Term.Sequence(terms, form.span());
  }

  private Term let(Datum.Form form, String head) {
    String shape = "[name expression] or [name : type expression]";
    boolean recursive = head.equals("letrec");
    form.require(form.size() >= 3, "(" + head + " (binding ...) expression ...)");
    List<Datum> data = form.get(1).asForm("a list of bindings").items();
    List<Binder> binders = new ArrayList<>();
    for (Datum datum : data) {
      Datum.Form clause = datum.asForm(shape);
      clause.require(clause.size() > 0, shape);
      binders.add(binder(clause.get(0)));
    }
    int mark = scope.open();
    if (recursive) {
      bindAll(binders);
    }
    List<Term.Clause> clauses = new ArrayList<>();
    for (int i = 0; i < data.size(); i++) {
      clauses.add(clause(binders.get(i), data.get(i).asForm(shape), shape));
    }
    bindAll(binders);
    Term body = body(form, 2);
    scope.close(mark);
    return recursive
        ? new Term.Letrec(clauses, body, form.span())
        : new Term.Let(clauses, body, form.span());
  }

  private void bindAll(List<Binder> binders) {
    for (Binder binder : binders) {
      scope.bind(binder);
    }
  }

  /** Parses what follows the name in {@code [name [: type] expression]}. */
  Term.Clause clause(Binder binder, Datum.Form form, String shape) {
    boolean annotated = form.size() == 4 && form.has(1, ":");
    form.require(annotated || form.size() == 2, shape);
    Type annotation = annotated ? types.parse(form.get(2)) : null;
    return new Term.Clause(binder, annotation, parse(form.get(form.size() - 1)));
  }

  private Term conditional(Datum.Form form) {
    form.require(form.size() == 4, "(if test consequent alternative)");
    return new Term.If(parse(form.get(1)), parse(form.get(2)), parse(form.get(3)), form.span());
  }

  private Term selection(Datum.Form form) {
    String shape = "[(integer ...) expression]";
    form.require(form.size() >= 3, "(switch expression " + shape + " ... [else expression])");
    Term selector = parse(form.get(1));
    List<Term.Arm> arms = new ArrayList<>();
    for (Datum datum : form.items().subList(2, form.size() - 1)) {
      Datum.Form arm = datum.asForm(shape);
      arm.require(arm.size() == 2, shape);
      List<Long> constants = new ArrayList<>();
      for (Datum constant : arm.get(0).asForm("a list of integers").items()) {
        constants.add(constant.asInteger());
      }
      arm.require(!constants.isEmpty(), shape);
      arms.add(new Term.Arm(constants, parse(arm.get(1))));
    }
    return new Term.Switch(selector, arms, elseClause(form), form.span());
  }

  /** The expression of the {@code [else expression]} that must end a form. */
  Term elseClause(Datum.Form form) {
    if (form.get(form.size() - 1) instanceof Datum.Form last
        && last.size() == 2
        && last.has(0, "else")) {
      return parse(last.get(1));
    }
    throw form.reject("expected [else expression] as the last clause");
  }

  private Term sequence(Datum.Form form) {
    form.require(form.size() >= 2, "(begin expression ...)");
    return new Term.Sequence(parseAll(form.from(1)), form.span());
  }

  private Term ascription(Datum.Form form, String shape) {
    form.require(form.size() == 3 || form.size() == 4, shape);
    String label = null;
    if (form.size() == 4) {
      if (!(form.get(3) instanceof Datum.Text text)) {
        throw form.get(3).reject("expected a label in straight double quotes");
      }
      label = text.text();
    }
    return new Term.Ascription(parse(form.get(1)), types.parse(form.get(2)), label, form.span());
  }

  private Term repeat(Datum.Form form) {
    String shape = "(repeat (index from to) (accumulator [: type] initial) expression)";
    form.require(form.size() == 4, shape);
    Datum.Form range = form.get(1).asForm(shape);
    Datum.Form start = form.get(2).asForm(shape);
    form.require(range.size() == 3 && start.size() > 0, shape);
    Binder index = binder(range.get(0));
    Term from = parse(range.get(1));
    Term to = parse(range.get(2));
    Term.Clause accumulator = clause(binder(start.get(0)), start, shape);
    int mark = scope.open();
    bindAll(List.of(index, accumulator.binder()));
    Term body = parse(form.get(3));
    scope.close(mark);
    return new Term.Repeat(index, from, to, accumulator, body, form.span());
  }

  private Term projection(Datum.Form form) {
    form.require(form.size() == 3, "(tuple-proj expression index)");
    long index = form.get(2).asInteger();
    if (index < 0 || index > MAXIMUM_FIELD) {
      throw form.get(2).reject("the index of a field must be from 0 to " + MAXIMUM_FIELD);
    }
    return new Term.Projection(parse(form.get(1)), (int) index, form.span());
  }
}
