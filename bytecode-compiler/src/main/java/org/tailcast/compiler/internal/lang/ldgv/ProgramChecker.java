package org.tailcast.compiler.internal.lang.ldgv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Let;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Reified;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.Token;
import org.tailcast.vm.internal.value.Representation;

/** Checks declarations in order, and makes the steps of a run. */
final class ProgramChecker {
  private static final String MAIN = "main";

  final Context context;
  private final Checker checker;
  final Map<Variable, Expression> definitions = new LinkedHashMap<>();

  /** The definitions of earlier entries of a REPL, which a new declaration hides. */
  private final Definitions<Variable> settled;

  ProgramChecker(Span start) {
    context = new Context(start);
    checker = new Checker(context);
    settled = new Definitions<>();
  }

  /** For the next entry of a REPL. */
  ProgramChecker(ProgramChecker earlier) {
    context = new Context(earlier.context);
    checker = new Checker(context);
    Map<String, Variable> defined = new HashMap<>();
    earlier.definitions.keySet().forEach(variable -> defined.put(variable.name(), variable));
    settled = earlier.settled.with(defined);
  }

  private @Nullable Variable declared(Token name) {
    Variable variable = context.scope.peek(name.text());
    return Objects.equals(settled.get(name.text()), variable) ? null : variable;
  }

  void declare(Declaration declaration) {
    if (declaration instanceof Declaration.TypeName name) {
      typeName(name);
    } else if (declaration instanceof Declaration.Signature signature) {
      Token name = signature.name();
      if (declared(name) != null) {
        throw new Rejection(name.text() + " has a signature or a definition already", name.span());
      }
      bind(name, checker.formation.type(signature.type()), signature.affine());
    } else if (declaration instanceof Declaration.Definition definition) {
      define(definition);
    } else if (declaration instanceof Declaration.Claim claim) {
      Type left = checker.formation.type(claim.left());
      Type right = checker.formation.type(claim.right());
      requireSubtype(left, right, claim.span());
      if (claim.bothWays()) {
        requireSubtype(right, left, claim.span());
      }
    }
  }

  private void requireSubtype(Type smaller, Type larger, Span span) {
    if (!context.holds(Subtyping.Relation.SUBTYPE, smaller, larger, span)) {
      throw new Rejection(
          TypePrinter.print(smaller) + " is not a subtype of " + TypePrinter.print(larger), span);
    }
  }

  private void typeName(Declaration.TypeName declaration) {
    String name = declaration.name().text();
    Span span = declaration.name().span();
    Type.Named named = new Type.Named(name, declaration.kind());
    context.scope.bindType(name, named);
    Type definition = checker.formation.type(declaration.type());
    if (canStartWith(named, definition)) {
      throw new Rejection(name + " may hold itself only inside a function or a pair", span);
    }
    named.definition = definition;
    Kind kind = context.kinds.of(definition);
    if (kind.join(named.kind) != named.kind) {
      throw new Rejection(name + " has kind " + kind + ", which is not below " + named.kind, span);
    }
    context.reducer.ask(span);
    Binding function = context.lowering.define(named, span);
    if (function != null) {
      context.helpers.add(function);
    }
  }

  private static boolean canStartWith(Type name, Type type) {
    if (type instanceof Type.Case choice) {
      return choice.branches().values().stream().anyMatch(branch -> canStartWith(name, branch));
    }
    return type instanceof Type.NatRec natrec
        ? canStartWith(name, natrec.zero()) || canStartWith(name, natrec.successor())
        : type == name;
  }

  /** Nothing comes after the last declaration to use a linear name, so once at most will do. */
  private Variable bind(Token name, Type type, boolean affine) {
    Variable variable = Variable.global(name.text(), Representation.REFERENCE);
    context.scope.bind(context.reducer.declare(variable, type));
    if (affine || context.isLinear(type)) {
      context.scope.restrict(variable, true);
    }
    return variable;
  }

  private void define(Declaration.Definition definition) {
    Token name = definition.name();
    Variable variable = declared(name);
    if (definitions.containsKey(variable)) {
      throw new Rejection(name.text() + " is defined already", name.span());
    }
    context.owner = name.text();
    String role = "the definition of " + name.text();
    TypeSyntax written = definition.type();
    Goal own = written == null ? null : new Goal(checker.formation.type(written), role);
    if (variable == null && own != null) {
      variable = bind(name, own.type(), false);
    }
    boolean wasUsedEarly = variable != null && context.scope.wasMentioned(variable);
    Goal declared = variable == null ? null : new Goal(context.reducer.typeOf(variable), role);
    Typed value =
        context.coerce(checker.check(definition.term(), own != null ? own : declared), declared);
    if (variable == null) {
      variable = bind(name, value.type(), false);
      if (value.index() instanceof Index.Constant constant) {
        context.reducer.alias(variable, constant);
      }
    }
    // A bare lambda could be called before its turn. Inside a let, it waits in its global.
    definitions.put(
        variable, wasUsedEarly ? new Let(List.of(), value.code(), name.span()) : value.code());
  }

  /** Evaluates the definitions up to {@code main}, and prints that. */
  List<Binding> runMain(Span start) {
    Variable main = context.scope.peek(MAIN);
    List<Binding> steps = new ArrayList<>(context.helpers);
    for (Map.Entry<Variable, Expression> definition : definitions.entrySet()) {
      steps.add(new Binding(definition.getKey(), definition.getValue()));
      if (definition.getKey() == main) {
        break;
      }
    }
    if (main != null) {
      steps.add(Binding.effect(Reified.printLine(new Use(main, start))));
    }
    return steps;
  }

  Typed infer(Term term) {
    context.owner = "top level";
    return checker.infer(term);
  }

  boolean hasMain() {
    return context.scope.peek(MAIN) != null;
  }

  /** Evaluates every definition but a {@code main} that nothing uses, and prints a term. */
  List<Binding> run(Term term) {
    Expression result = infer(term).code();
    List<Binding> steps = new ArrayList<>(context.helpers);
    definitions.forEach(
        (variable, value) -> {
          if (!variable.name().equals(MAIN) || context.scope.wasMentioned(variable)) {
            steps.add(new Binding(variable, value));
          }
        });
    steps.add(Binding.effect(Reified.printLine(result)));
    return steps;
  }
}
