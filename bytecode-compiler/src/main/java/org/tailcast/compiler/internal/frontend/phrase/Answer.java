package org.tailcast.compiler.internal.frontend.phrase;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Binding;
import org.tailcast.compiler.internal.core.Expression;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.cast.CastSystem;

/**
 * What a REPL says of one definition or expression.
 *
 * @param variable is bound by a step of the entry; null if there is no value to show
 */
public record Answer(String name, String type, @Nullable Variable variable, Writer writer) {
  /** The name of an expression. */
  public static final String UNNAMED = "-";

  /** Writes a value in the notation of its language. */
  public interface Writer {
    String write(CastSystem casts, Object value);
  }

  public Answer(String name, String type, @Nullable Variable variable) {
    this(name, type, variable, CastSystem::show);
  }

  /** Adds the step that keeps a value for showing, and returns its variable. */
  public static Variable hold(Expression value, List<Binding> steps) {
    Variable variable = Variable.temporary("shown", value.representation());
    steps.add(new Binding(variable, value));
    return variable;
  }

  public boolean isNamed() {
    return !name.equals(UNNAMED);
  }
}
