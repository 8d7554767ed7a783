package org.tailcast.compiler.internal.lang.grift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.vm.internal.bytecode.HostNames;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;

/** Parses the top level, the only place for {@code define}. */
final class ProgramParser {
  private static final String SHAPE =
      "(define name [: type] expression) or (define (name formal ...) [: type] expression ...)";

  private final Scope scope = new Scope();
  private final Map<String, Span> definitions = new HashMap<>();
  private Definitions<Scope.Meaning> assumed = new Definitions<>();
  private final TermParser terms;

  ProgramParser(Types types) {
    this(types, null);
  }

  /** Tells of each written type, with the scope that it stands in. */
  ProgramParser(Types types, @Nullable BiConsumer<Datum, Scope> onAnnotation) {
    terms = new TermParser(types, scope, new TypeParser(types, scope, onAnnotation));
  }

  List<Statement> parse(List<Datum> data) {
    for (Datum datum : data) {
      if (isDefinition(datum)) {
        reserve(definedName(datum));
      }
    }
    List<Statement> program = new ArrayList<>();
    int next = 0;
    while (next < data.size()) {
      int end = next;
      while (end < data.size() && isFunctionDefinition(data.get(end))) {
        end++;
      }
      program.add(end > next ? functions(data.subList(next, end)) : statement(data.get(next)));
      next = Math.max(end, next + 1);
    }
    return program;
  }

  /** Comes before {@link #parse}. */
  Statement hostValue(String name) {
    Binder binder = new Binder(name);
    scope.bind(binder);
    return new Statement.HostValue(binder);
  }

  /** Brings earlier definitions into scope, which those in this text may hide. */
  void assume(Definitions<Scope.Meaning> earlier) {
    scope.assume(earlier);
    assumed = earlier;
  }

  /** Comes after {@link #parse}. Null if the program has no such definition. */
  @Nullable Statement export(String name, Type dyn) {
    Span span = definitions.get(name);
    return (span != null && scope.lookUp(name) instanceof Binder binder)
        ? new Statement.Definition(
            new Term.Clause(new Binder(HostNames.EXPORT + name), dyn, new Term.Name(binder, span)))
        : null;
  }

  private void reserve(Datum.Symbol name) {
    definitions.put(name.name(), name.span());
    if (scope.lookUp(name.name()) instanceof Scope.DefinedLater first) {
      throw name.reject(name.name() + " is already defined on line " + first.definition().line());
    }
    if (assumed.get(name.name()) == null) {
      scope.bind(name.name(), new Scope.DefinedLater(name.span()));
    }
  }

  private Statement statement(Datum datum) {
    if (!isDefinition(datum)) {
      return new Statement.Shown(terms.parse(datum));
    }
    Datum.Form clause = new Datum.Form(datum.asForm(SHAPE).from(1), datum.span());
    Term.Clause definition = terms.clause(new Binder(definedName(datum).name()), clause, SHAPE);
    scope.bind(definition.binder());
    return new Statement.Definition(definition);
  }

  private Statement functions(List<Datum> run) {
    List<Binder> binders = new ArrayList<>();
    for (Datum definition : run) {
      Binder binder = new Binder(definedName(definition).name());
      binders.add(binder);
      scope.bind(binder);
    }
    List<Term.Clause> clauses = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      Datum.Form definition = run.get(i).asForm(SHAPE);
      List<Datum> formals = definition.get(1).asForm(SHAPE).from(1);
      clauses.add(new Term.Clause(binders.get(i), null, terms.lambda(formals, definition, SHAPE)));
    }
    return new Statement.Functions(clauses);
  }

  static boolean isDefinition(Datum datum) {
    return datum instanceof Datum.Form form && form.has(0, "define");
  }

  private static boolean isFunctionDefinition(Datum datum) {
    return isDefinition(datum) && datum.asForm(SHAPE).get(1) instanceof Datum.Form;
  }

  static Datum.Symbol definedName(Datum datum) {
    Datum.Form definition = datum.asForm(SHAPE);
    definition.require(definition.size() >= 3, SHAPE);
    if (definition.get(1) instanceof Datum.Form header) {
      definition.require(header.size() > 0, SHAPE);
      return header.get(0).asName();
    }
    return definition.get(1).asName();
  }
}
