package org.tailcast.vm.internal.values;

/** What an instruction does with a row of references. */
public interface Combinator {
  Object apply(Object[] operands);
}
