package org.tailcast.vm.internal.link;

import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.value.Combinator;

/** The instructions on thunks and on casts as values, which every semantics shares. */
enum Combinators implements Combinator {
  THUNK,
  CAST_APPLY;

  @Override
  public Object apply(Object[] operands) {
    return switch (this) {
      case THUNK -> Thunk.of(operands[0]);
      case CAST_APPLY -> Cast.of(operands[1]).apply(operands[0]);
    };
  }

  /** The {@code cast.delay} instruction. */
  record Delay(CastCounter counter) implements Combinator {
    @Override
    public Object apply(Object[] operands) {
      return Thunk.recast(operands[0], Cast.of(operands[1]), counter);
    }
  }
}
