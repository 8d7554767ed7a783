package org.tailcast.compiler.internal.lang.grady;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.core.Variable;
import org.tailcast.vm.internal.type.reified.TypeValue;

/** A variable of a term or a type. It is its identity. */
final class Binder {
  /** How the variable's value is held. */
  enum Kind {
    /** An argument or a definition, which may be a thunk. */
    DELAYED,
    /** A part of data, which is evaluated. */
    EVALUATED,
    /** A type. */
    TYPE
  }

  final Kind kind;
  final Variable variable;

  /** Its name, made unlike any other in scope, so that a type can be written out anywhere. */
  private final String spelling;

  /** The type of a term variable, or the bound of a type variable, once the checker knows it. */
  @Nullable TypeValue type;

  Binder(Kind kind, Variable variable, String spelling) {
    this.kind = kind;
    this.variable = variable;
    this.spelling = spelling;
  }

  TypeValue type() {
    return Objects.requireNonNull(type);
  }

  @Override
  public String toString() {
    return spelling;
  }
}
