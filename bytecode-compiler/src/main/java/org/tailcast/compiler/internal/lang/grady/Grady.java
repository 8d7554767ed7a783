package org.tailcast.compiler.internal.lang.grady;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression.Lambda;
import org.tailcast.compiler.internal.core.Reified;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Definitions;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.reified.TypeTable;

/** The front end of {@code .gry}. Each way in throws a {@link Rejection} at the first error. */
public final class Grady {
  private final Compilation compilation;
  private final TypeTable table;
  List<Definition> definitions;
  Checker.@Nullable Typed result;
  private @Nullable Term resultTerm;

  private static Grady read(Compilation compilation, boolean isCore) {
    TypeTable table = new TypeTable();
    Loader loader = new Loader(compilation, table, new Definitions<>());
    loader.load(compilation.main());
    SourceFile expression = compilation.expression();
    if (expression != null) {
      loader.evaluate(expression);
    }
    return new Grady(compilation, table, loader, isCore);
  }

  /** Checks what has been loaded. */
  Grady(Compilation compilation, TypeTable table, Loader loader, boolean isCore) {
    this.compilation = compilation;
    this.table = table;
    definitions = loader.definitions;
    resultTerm = loader.result;
    if (!isCore && loader.coreMark == null) {
      check(new Checker(table, true, null));
    } else if (!isCore && compilation.languageWasNamed()) {
      throw new Rejection("this is Core Grady, and not part of Surface Grady", loader.coreMark);
    }
    check(new Checker(table, false, isCore ? null : loader.coreMark));
  }

  /** For Surface, or for Core that shows by its syntax what it is. */
  public static Lambda lower(Compilation compilation) {
    return read(compilation, false).program();
  }

  public static Lambda lowerCore(Compilation compilation) {
    return read(compilation, true).program();
  }

  /** The definitions, imported ones included, as Core source. */
  public static String toCore(Compilation compilation) {
    return LargeStack.call(
        () -> {
          Grady grady = read(compilation, false);
          return new CorePrinter(grady.table).print(grady.definitions);
        });
  }

  private void check(Checker checker) {
    List<Definition> checked = new ArrayList<>();
    for (Definition definition : definitions) {
      checked.add(checker.define(definition));
    }
    definitions = checked;
    if (resultTerm != null) {
      result = checker.infer(resultTerm, Hint.NONE);
      resultTerm = result.term();
    }
  }

  private Lambda program() {
    Lowering lowering = new Lowering(table);
    BareLists lists = new BareLists(table.dynamic());
    lists.note(definitions);
    // A definition that is the result is used by nothing else that runs.
    Binder printed = resultTerm instanceof Term.Name name ? name.binder() : null;
    List<Binding> steps = new ArrayList<>();
    for (Definition definition : definitions) {
      Binder name = definition.name();
      Term body = name == printed ? lists.instantiate(definition.body()) : definition.body();
      steps.add(lowering.define(name, body));
    }
    if (resultTerm == null) {
      compilation.lackResult();
    } else {
      steps.add(Binding.effect(Reified.printLine(lowering.result(lists.instantiate(resultTerm)))));
    }
    return Values.program(steps, compilation.main());
  }
}
