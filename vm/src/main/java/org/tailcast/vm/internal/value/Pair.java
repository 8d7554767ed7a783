package org.tailcast.vm.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;

/** An immutable pair. Lists and longer tuples are chains of them. */
public final class Pair implements Value {
  public final Object first;
  public final Object second;

  /** What the cast system has found out about this pair, so that it need not look again. */
  public @Nullable Object facts;

  private Pair(Object first, Object second) {
    this.first = first;
    this.second = second;
  }

  /** Stands for a pair, and casts the components that are taken from it. */
  public abstract static class View implements Value {
    public final Pair pair;

    protected View(Pair pair) {
      this.pair = pair;
    }

    public abstract Object first();

    public abstract Object second();

    @Override
    public final Kind kind() {
      return Kind.PAIR;
    }

    @Override
    public final Object under() {
      return pair;
    }
  }

  @Override
  public Kind kind() {
    return Kind.PAIR;
  }

  @Override
  public List<Object> parts() {
    return List.of(first, second);
  }

  public static Object of(Object first, Object second) {
    HeapAlarm.current.check();
    return new Pair(first, second);
  }

  public static Object first(Object value) {
    return value instanceof Pair pair ? pair.first : view(value).first();
  }

  public static Object second(Object value) {
    return value instanceof Pair pair ? pair.second : view(value).second();
  }

  /** The pair that a value is or stands for, for code that calls no function inside it. */
  public static @Nullable Pair behind(Object value) {
    if (value instanceof Pair pair) {
      return pair;
    }
    return value instanceof View view ? view.pair : null;
  }

  private static View view(Object value) {
    if (value instanceof View view) {
      return view;
    }
    throw Notation.expected("a pair", value);
  }
}
