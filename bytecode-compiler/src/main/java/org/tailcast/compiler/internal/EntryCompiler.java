package org.tailcast.compiler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Expression.Use;
import org.tailcast.compiler.internal.core.Values;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.phrase.Answer;
import org.tailcast.compiler.internal.frontend.phrase.Phrase;
import org.tailcast.compiler.internal.frontend.phrase.TopLevel;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.machine.Workspace;

/** Compiles the entries of a REPL, each to a module for one {@link Workspace}. */
public final class EntryCompiler {
  /** An entry that is ready to run. */
  public record Compiled(BytecodeModule module, List<Answer> answers, TopLevel next) {}

  private final Language language;
  private final Semantics semantics;
  private final Map<Variable, Variable> cells = new HashMap<>();

  public EntryCompiler(Language language, Semantics semantics) {
    this.language = language;
    this.semantics = semantics;
  }

  /** Throws a {@link Rejection} if there are syntax or type errors. */
  public Compiled compile(Compilation entry, TopLevel topLevel) {
    return LargeStack.call(
        () -> {
          try {
            Phrase phrase = topLevel.enter(entry);
            Expression.Lambda program = Values.program(link(phrase.steps()), entry.main());
            BytecodeModule module = Compiler.emit(program, entry, language, semantics);
            return new Compiled(withAllSources(module), phrase.answers(), phrase.next());
          } catch (StackOverflowError tooDeep) {
            throw new Rejection("the entry is nested too deeply", null);
          }
        });
  }

  /** A type may hold code from the entry that wrote it, and a listing needs every source. */
  private static BytecodeModule withAllSources(BytecodeModule module) {
    Set<SourceFile> sources = new LinkedHashSet<>(module.sources());
    module.casts().forEach(cast -> sources.add(cast.label().span().file()));
    for (BytecodeFunction function : module.functions()) {
      function.code().forEach(instruction -> sources.add(instruction.span().file()));
    }
    return new BytecodeModule(
        module.semantics(),
        List.copyOf(sources),
        module.constants(),
        module.types(),
        module.casts(),
        module.signatures(),
        module.layouts(),
        module.globals(),
        module.functions());
  }

  /** The shared global in which a variable of the top level outlives its entry. */
  public Variable cellOf(Variable variable) {
    Variable cell = cells.get(variable);
    if (cell == null) {
      String name = Workspace.sharedName(variable.name(), cells.size() + 1);
      cell = Variable.global(name, variable.representation());
      cells.put(variable, cell);
    }
    return cell;
  }

  /** An entry keeps its own variables too, so that it calls its own functions directly. */
  private List<Binding> link(List<Binding> steps) {
    Set<Variable> own = new HashSet<>();
    steps.stream().map(Binding::variable).filter(Objects::nonNull).forEach(own::add);
    List<Binding> linked = new ArrayList<>();
    for (Binding step : steps) {
      Variable variable = step.variable();
      linked.add(new Binding(variable, redirect(step.value(), own)));
      if (variable != null) {
        linked.add(new Binding(cellOf(variable), new Use(variable, step.value().span())));
      }
    }
    return linked;
  }

  private Expression redirect(Expression expression, Set<Variable> own) {
    if (!(expression instanceof Use use)) {
      return expression.map(part -> redirect(part, own));
    }
    Variable variable = use.variable();
    boolean isShared = variable.isGlobal() || cells.containsKey(variable);
    return (isShared && !own.contains(variable)) ? new Use(cellOf(variable), use.span()) : use;
  }
}
