package org.tailcast.compiler.internal.lang.grady;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;

/**
 * What the context of a term expects. It serves only to give a bare {@code []} its type.
 *
 * @param isCast whether the term will be cast to the type, which a signature never does
 */
record Hint(@Nullable TypeValue type, boolean isCast) {
  static final Hint NONE = new Hint(null, false);

  /** The type of the elements of a bare {@code []} here. In {@code ?} it goes as a list. */
  @Nullable TypeValue element() {
    return part(Head.LIST, 0).type;
  }

  Hint part(Head head, int index) {
    if (type != null && type.is(head)) {
      return new Hint(type.part(index), isCast);
    }
    return (type != null && type.is(Head.DYNAMIC) && isCast) ? this : NONE;
  }

  /** For the body of an abstraction over this variable. */
  Hint at(TypeValue variable, TypeTable table) {
    return (type != null && type.is(Head.FORALL))
        ? new Hint(table.instantiate(type, variable), isCast)
        : NONE;
  }
}
