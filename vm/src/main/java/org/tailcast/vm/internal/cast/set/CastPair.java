package org.tailcast.vm.internal.cast.set;

import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Pair;

/**
 * A pair that holds functions or cells, under its one chain. It has passed every check, so all that
 * is left is to wrap those, and that waits until a component is taken.
 */
final class CastPair extends Pair.View implements CastCarrier {
  final Chain chain;
  private final int origin;

  CastPair(Pair pair, Chain chain) {
    super(pair);
    this.chain = chain;
    origin = chain.system.counter().countWrapper();
  }

  @Override
  public int origin() {
    return origin;
  }

  @Override
  public Object first() {
    return pair.first instanceof Long ? pair.first : chain.onFirst(pair).wrap(pair.first);
  }

  @Override
  public Object second() {
    Chain part = chain.onSecond(pair);
    return pair.second instanceof CastFunction || pair.second instanceof Block
        ? part.wrapFunction(pair.second)
        : part.wrap(pair.second);
  }

  @Override
  public Object cast() {
    return chain;
  }
}
