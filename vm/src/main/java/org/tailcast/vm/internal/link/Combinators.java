package org.tailcast.vm.internal.link;

import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.Combinator;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Shape;

/** The instructions on a row of references that every semantics shares. */
enum Combinators implements Combinator {
  ARRAY,
  THUNK,
  CAST_APPLY;

  @Override
  public Object apply(Object[] operands) {
    return switch (this) {
      case ARRAY -> ArrayCell.of(operands);
      case THUNK -> Thunk.of(operands[0]);
      case CAST_APPLY -> Cast.of(operands[1]).apply(operands[0]);
    };
  }

  /** The {@code record} instruction. */
  record RecordMaker(Shape shape) implements Combinator {
    @Override
    public Object apply(Object[] operands) {
      return RecordValue.of(shape, operands);
    }
  }

  /** The {@code cast.delay} instruction. */
  record Delay(CastCounter counter) implements Combinator {
    @Override
    public Object apply(Object[] operands) {
      return Thunk.recast(operands[0], Cast.of(operands[1]), counter);
    }
  }
}
