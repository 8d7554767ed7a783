package org.tailcast.vm.internal.casts.chain;

import org.tailcast.vm.internal.data.Pair;

/**
 * A pair that holds functions, under its one chain. It has passed every check, so all that is left
 * is to wrap those functions, and that waits until a component is taken.
 */
final class CastPair extends Pair.View {
  final Chain chain;

  CastPair(Pair pair, Chain chain) {
    super(pair);
    this.chain = chain;
  }

  @Override
  public Object first() {
    return pair.first instanceof Long ? pair.first : chain.onFirst(pair).wrap(pair.first);
  }

  @Override
  public Object second() {
    return chain.onSecond(pair).wrap(pair.second);
  }
}
