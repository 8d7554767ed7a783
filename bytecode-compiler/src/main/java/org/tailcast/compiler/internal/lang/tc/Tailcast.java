package org.tailcast.compiler.internal.lang.tc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.If;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Expression.Numeral;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.lang.tc.resolve.Scope;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Syntax;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.bytecode.HostNames;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Unit;

/** Compiles a whole program to the function that a run calls. */
final class Tailcast {
  private Tailcast() {}

  /** Throws a {@link Rejection} with all the errors. */
  static Lambda lower(Compilation compilation) {
    Steps steps = new Steps(false);
    Problems problems = new Problems();
    Syntax syntax = Syntax.parse(compilation.main(), steps.types, problems);
    SourceFile text = compilation.expression();
    Term expression = text == null ? null : Syntax.expression(text, steps.types);
    Steps.Checked program = steps.check(compilation, syntax, expression, new Scope(), problems);

    List<Node.Binding> bindings = new ArrayList<>(program.bindings());
    Symbol shown = program.scope().lookUp("main");
    Node result = program.result();
    if (result != null) {
      Symbol main = shown;
      // The expression takes the place of main, which runs only if something needs it.
      if (main != null
          && Stream.concat(Stream.of(result), bindings.stream().map(Node.Binding::value))
              .noneMatch(node -> mentions(node, main))) {
        bindings.removeIf(binding -> binding.symbol() == main);
      }
      shown = Symbol.temporary("shown", result.type(), result.span());
      bindings.add(new Node.Binding(shown, result));
    }
    for (String name : compilation.exports()) {
      bindings.add(export(name, program.scope(), steps.types, compilation));
    }
    List<Binding> lowered = steps.lower(bindings, compilation);
    if (shown != null) {
      Span span = shown.definition();
      Use value = new Use(steps.lowering.variable(shown), span);
      Expression isUnit = Values.is(value, steps.types.singleton(Unit.VALUE), span);
      lowered.add(
          Binding.effect(
              new If(
                  isUnit,
                  Numeral.integer(0, span),
                  Values.printLine(Builtin.SHOW, value, span),
                  span)));
    }
    return Values.program(lowered, compilation.main());
  }

  private static boolean mentions(Node node, Symbol symbol) {
    return (node instanceof Node.Name name && name.symbol() == symbol)
        || node.parts().stream().anyMatch(part -> mentions(part, symbol));
  }

  private static Node.Binding export(
      String name, Scope scope, GradualTypes types, Compilation compilation) {
    Symbol symbol = scope.lookUp(name);
    if (symbol == null) {
      throw compilation.noExport(name);
    }
    Span span = symbol.definition();
    Node value = new Node.Name(symbol, types.withoutVariables(symbol.type()), span);
    Symbol export = new Symbol(HostNames.EXPORT + name, span, Symbol.Origin.TOP_LEVEL);
    return new Node.Binding(
        export, new Node.Use(value, types.unknown(), "the export " + name, true));
  }
}
