package org.tailcast.vm.internal.value;

/** What an instruction does with a row of references. */
public interface Combinator {
  Object apply(Object[] operands);
}
