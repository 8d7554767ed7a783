package org.tailcast.vm.internal.value;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one way to look inside any value. It runs no cast, and none of the program's code. */
public final class Parts {
  private Parts() {}

  /** The fields or elements of a value, or what a function holds. A vector is not copied. */
  public static List<Object> of(Object value) {
    if (value instanceof Value own) {
      return own.parts();
    }
    return value.getClass().isArray() ? new Elements(value) : List.of();
  }

  /** The value that a wrapper, a tag or a thunk that has run stands for; null for anything else. */
  public static @Nullable Object under(Object value) {
    return value instanceof Value own ? own.under() : null;
  }

  /** The items of a list, or the fields of a tuple that is made of pairs nested to the right. */
  public static Iterable<Object> ofChain(Object pairs) {
    return new Chain(pairs);
  }

  /** Whether a chain of pairs ends in {@code nil}. One of more than so many is taken to. */
  public static boolean isList(Object pairs, long mostPairs) {
    Object rest = pairs;
    for (long seen = 0; seen < mostPairs; seen++) {
      Pair pair = Pair.behind(rest);
      if (pair == null) {
        return Atoms.NIL.equals(rest);
      }
      rest = pair.second;
    }
    return true;
  }

  private record Chain(Object pairs) implements Iterable<Object> {
    @Override
    public Iterator<Object> iterator() {
      return new Links(pairs);
    }
  }

  private static final class Links implements Iterator<Object> {
    private Object rest;

    Links(Object pairs) {
      rest = pairs;
    }

    @Override
    public boolean hasNext() {
      return !Atoms.NIL.equals(rest);
    }

    @Override
    public Object next() {
      Pair pair = Pair.behind(rest);
      Object item = pair == null ? rest : pair.first;
      rest = pair == null ? Atoms.NIL : pair.second;
      return item;
    }
  }

  private static final class Elements extends AbstractList<Object> {
    private final Object vector;

    Elements(Object vector) {
      this.vector = vector;
    }

    @Override
    public Object get(int index) {
      return Vectors.get(vector, index);
    }

    @Override
    public int size() {
      return Vectors.length(vector);
    }
  }
}
