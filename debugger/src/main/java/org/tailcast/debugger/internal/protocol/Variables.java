package org.tailcast.debugger.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.engine.Engine;
import org.tailcast.debugger.internal.values.Components;
import org.tailcast.debugger.internal.values.Named;
import org.tailcast.debugger.internal.values.Printer;
import org.tailcast.debugger.internal.values.Scope;
import org.tailcast.debugger.internal.values.Value;

/**
 * The scopes of a frame, and the references through which a client opens them, a page at a time.
 */
final class Variables {
  /** What one response holds at most, of variables, frames or instructions. */
  static final int LARGEST_PAGE = 1000;

  private static final int MOST_REFERENCES = 200_000;

  private interface Pages {
    List<Variable> page(int first, int count);
  }

  private final Engine engine;
  private final List<Pages> references = new ArrayList<>();

  Variables(Engine engine) {
    this.engine = engine;
  }

  /** References last until the run moves. */
  void forget() {
    references.clear();
  }

  static int pageSize(@Nullable Integer wanted) {
    return (wanted == null || wanted <= 0) ? LARGEST_PAGE : Math.min(wanted, LARGEST_PAGE);
  }

  ScopesResponse scopes(int level) {
    Scope scope = engine.scope(level);
    var locals = scope("Locals", listed(scope.locals()));
    locals.setPresentationHint(ScopePresentationHint.LOCALS);
    var dump = scope("Dump", this::dump);
    dump.setIndexedVariables(scope.state().depth() + 1);
    ScopesResponse response = new ScopesResponse();
    response.setScopes(
        new org.eclipse.lsp4j.debug.Scope[] {
          locals,
          scope("Globals", listed(scope.globals())),
          scope("Operand stack", listed(scope.operands())),
          scope("Environment", listed(scope.environment())),
          dump
        });
    return response;
  }

  private org.eclipse.lsp4j.debug.Scope scope(String name, Pages pages) {
    var scope = new org.eclipse.lsp4j.debug.Scope();
    scope.setName(name);
    scope.setVariablesReference(refer(pages));
    return scope;
  }

  private Pages listed(List<Named> all) {
    return (first, count) -> all.stream().skip(first).limit(count).map(this::variable).toList();
  }

  private List<Variable> dump(int first, int count) {
    List<Variable> rows = new ArrayList<>();
    for (View.Frame frame : View.Frame.page(engine.timeline().state(), first, count)) {
      Variable row = new Variable();
      row.setName("[" + frame.level() + "]");
      row.setValue(frame.returnsTo() + (frame.cast() == null ? "" : " ⟨" + frame.cast() + "⟩"));
      rows.add(row);
    }
    return rows;
  }

  VariablesResponse open(VariablesArguments request) {
    int reference = request.getVariablesReference();
    if (reference < 1 || reference > references.size()) {
      throw new DebugError("the variable is no longer there");
    }
    int first = Math.max(0, Objects.requireNonNullElse(request.getStart(), 0));
    // What has a count of indexed parts has no others.
    boolean wantsNamed = request.getFilter() == VariablesArgumentsFilter.NAMED;
    List<Variable> page = references.get(reference - 1).page(first, pageSize(request.getCount()));
    VariablesResponse response = new VariablesResponse();
    response.setVariables(
        page.stream()
            .filter(each -> !wantsNamed || !each.getName().startsWith("["))
            .toArray(Variable[]::new));
    return response;
  }

  EvaluateResponse result(Value value) {
    Variable shown = variable(new Named("", value));
    EvaluateResponse response = new EvaluateResponse();
    response.setResult(shown.getValue());
    response.setType(shown.getType());
    response.setVariablesReference(shown.getVariablesReference());
    response.setIndexedVariables(shown.getIndexedVariables());
    return response;
  }

  private Variable variable(Named named) {
    Value value = named.value();
    Variable variable = new Variable();
    variable.setName(named.name());
    variable.setValue(engine.printer().withCast(value));
    variable.setType(value.type() == null ? null : Printer.shortened(value.type()));
    Components parts = new Components(value);
    int count = parts.count();
    if (count > 0) {
      variable.setVariablesReference(
          refer((first, most) -> parts.range(first, most).stream().map(this::variable).toList()));
      variable.setIndexedVariables(parts.range(0, 1).get(0).name().startsWith("[") ? count : null);
    }
    return variable;
  }

  private int refer(Pages pages) {
    if (references.size() == MOST_REFERENCES) {
      throw new DebugError("too many values are open; they close when the run moves");
    }
    references.add(pages);
    return references.size();
  }
}
