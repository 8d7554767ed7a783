package org.tailcast.vm.internal.cast.simple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.cast.CastDescription;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.type.simple.Types;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.TupleLayouts;

/** The base of each semantics of the gradually typed lambda calculus. */
public abstract class SimpleCasts implements CastSystem {
  /** A program can have exponentially many compositions, so past this the tables start afresh. */
  protected static final int TABLE_LIMIT = 20_000;

  private final Types types = new Types();
  private final MonotonicHeap heap = new MonotonicHeap(this);
  private final Type integerType = types.of(Constructor.INT);
  private final Type floatType = types.of(Constructor.FLOAT);
  private final TupleLayouts layouts;
  private final List<Type> pool;
  private final Blaming blaming;
  private final CastCounter counter = new CastCounter();

  /** Throws a {@link Rejection} if the pool holds something that is no simple type. */
  protected SimpleCasts(List<TypeEntry> pool, TupleLayouts layouts, Blaming blaming) {
    this.layouts = layouts;
    this.blaming = blaming;
    this.pool = new ArrayList<>(TypePool.load(pool, types));
  }

  public abstract Cast make(Type source, Type target, BlameLabel label);

  @Override
  public final Cast cast(int source, int target, BlameLabel label) {
    return make(pool.get(source), pool.get(target), blaming.adopt(label));
  }

  @Override
  public final Conversion monotonic(int elementType) {
    Type type = pool.get(elementType);
    return elements -> new MonotonicVector(type, elements);
  }

  @Override
  public final Conversion view(int elementType, BlameLabel label) {
    return new MonotonicAccess(this, pool.get(elementType), blaming.adopt(label));
  }

  @Override
  public final CastDescription describe(int source, int target) {
    Type from = pool.get(source);
    Type to = pool.get(target);
    return new CastDescription(from.toString(), to.toString(), Safety.mayBlame(from, to, this));
  }

  @Override
  public void addTypes(List<TypeEntry> entries) {
    if (!entries.isEmpty()) {
      pool.addAll(TypePool.load(entries, types));
    }
  }

  @Override
  public final String show(Object dynamic) {
    return new ValuePrinter(this).describe(dynamic, types.of(Constructor.DYN));
  }

  @Override
  public final CastCounter counter() {
    return counter;
  }

  @Override
  public final Boundary boundary() {
    return new SimpleBoundary(this);
  }

  public final Types types() {
    return types;
  }

  public final Blaming blaming() {
    return blaming;
  }

  protected final List<Type> pool() {
    return pool;
  }

  /** The layout of a tuple of these fields. */
  public final Layout layoutOf(List<Type> fields) {
    return layouts.of(Type.representations(fields));
  }

  /** The type that a value of this type keeps in Dyn. */
  public final Type tagOf(Type type) {
    return blaming.goesThroughGround()
        ? types.of(
            type.constructor(), Collections.nCopies(type.partCount(), types.of(Constructor.DYN)))
        : type;
  }

  /** The type that a value kept when it entered Dyn. */
  public final Type keptType(Object value) {
    Type kept = Injected.typeOf(value);
    if (kept != null) {
      return kept;
    }
    if (value instanceof Long) {
      return integerType;
    }
    if (value instanceof Double) {
      return floatType;
    }
    throw RunError.wrongSort("a value of type Dyn");
  }

  /** Whether a cast between two types, neither of them Dyn, gets past their heads. */
  public static boolean headsMatch(Type source, Type target) {
    // A tuple may be cast to a shorter one.
    return source.constructor() == target.constructor()
        && (source.is(Constructor.TUPLE)
            ? source.partCount() >= target.partCount()
            : source.partCount() == target.partCount());
  }

  /** Makes the run-time type of a monotonic reference at least as precise as the target's. */
  public final void refine(Object reference, Type target, BlameLabel label) {
    heap.refine(MonotonicVector.of(reference), target, label);
  }

  public final Blame blame(BlameLabel label, Type expected, Object value, Type actual) {
    return blame(label, expected.toString(), value, actual);
  }

  public final Blame blame(BlameLabel label, String expected, Object value, Type actual) {
    return new Blame(label, expected, new ValuePrinter(this).describe(value, actual));
  }
}
