package org.tailcast.vm.internal.cast.simple.meet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.FunctionCast;
import org.tailcast.vm.internal.cast.simple.GuardedProxy;
import org.tailcast.vm.internal.cast.simple.Injected;
import org.tailcast.vm.internal.cast.simple.SimpleCasts;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Block;

/**
 * A cast to a type {@code middle}, which is all that λe has. The source and the target are less
 * precise, and say only how the value is held before and after.
 *
 * <p>On a function or a guarded reference it stays, from the value's own type to its static type.
 */
final class Threesome implements Cast, FunctionCast, GuardedProxy.Guard {
  final Type source;
  final Type middle;
  final Type target;
  final BlameLabel label;

  /** Equal for equal casts, of which there can be several once the table has started afresh. */
  final List<Object> key;

  private final MeetCasts system;

  private final @Nullable Threesome[] outward;
  private final @Nullable Threesome[] inward;
  private @Nullable Cast lastPending;
  private Cast lastComposition = this;
  private @Nullable Threesome lastUntagged;

  Threesome(MeetCasts system, Type source, Type middle, Type target, BlameLabel label) {
    this.system = system;
    this.source = source;
    this.middle = middle;
    this.target = target;
    this.label = label;
    key = List.of(source, middle, target, label);
    outward = new Threesome[middle.partCount()];
    inward = new Threesome[middle.partCount()];
  }

  @Override
  public Object apply(Object value) {
    if (isIdentity()) {
      return value;
    }
    if (source.is(Constructor.DYN)) {
      return fromKept(system.keptType(value)).apply(Injected.content(value));
    }
    if (middle.is(Constructor.DYN)) {
      return Injected.inject(value, source);
    }
    if (!SimpleCasts.headsMatch(source, middle)) {
      throw system.blame(label, middle, value, source);
    }
    Object converted = convert(value);
    return target.is(Constructor.DYN) ? Injected.inject(converted, middle) : converted;
  }

  private Threesome fromKept(Type kept) {
    if (lastUntagged == null || lastUntagged.source != kept) {
      lastUntagged = system.threesome(kept, middle, target, label);
    }
    return lastUntagged;
  }

  /** The type at which the value is held once it has been cast. */
  private Type view() {
    return target.is(Constructor.DYN) ? middle : target;
  }

  private Object convert(Object value) {
    return switch (middle.constructor()) {
      case TUPLE -> convertFields(value);
      case FUNCTION -> {
        CastFunction wrapped = value instanceof CastFunction function ? function : null;
        Threesome merged = merge(wrapped == null ? null : (Threesome) wrapped.cast(), value);
        Object function = wrapped == null ? value : wrapped.function();
        yield merged.isIdentity()
            ? function
            : new CastFunction(function, merged, system.counter().countWrapper());
      }
      case GUARDED_BOX, GUARDED_VECTOR -> {
        GuardedProxy proxy = value instanceof GuardedProxy guarded ? guarded : null;
        Threesome merged = merge(proxy == null ? null : (Threesome) proxy.guard(), value);
        Object vector = proxy == null ? value : proxy.vector();
        yield merged.isIdentity()
            ? vector
            : new GuardedProxy(vector, merged, system.counter().countWrapper());
      }
      case MONOTONIC_BOX, MONOTONIC_VECTOR -> {
        system.refine(value, middle, label);
        yield value;
      }
      default -> value;
    };
  }

  private Object convertFields(Object value) {
    Object[] fields = Block.of(value, system.layoutOf(source.parts())).unpack(0);
    for (int i = 0; i < middle.partCount(); i++) {
      fields[i] = outward(i).apply(fields[i]);
    }
    return system.layoutOf(view().parts()).pack(fields);
  }

  /** {@code M := M ⊓ T}. */
  private Threesome merge(@Nullable Threesome carried, Object value) {
    Type current = carried == null ? source : carried.middle;
    Type meet = system.types().meet(current, middle);
    if (meet == null) {
      throw system.blame(label, middle, value, current);
    }
    if (carried != null) {
      system.counter().countMerge();
    }
    return system.threesome(carried == null ? source : carried.source, meet, view(), label);
  }

  private Threesome outward(int index) {
    Threesome part = outward[index];
    if (part == null) {
      part = system.threesome(source.part(index), middle.part(index), view().part(index), label);
      outward[index] = part;
    }
    return part;
  }

  private Threesome inward(int index) {
    Threesome part = inward[index];
    if (part == null) {
      part = system.threesome(target.part(index), middle.part(index), source.part(index), label);
      inward[index] = part;
    }
    return part;
  }

  @Override
  public int arity() {
    return middle.partCount() - 1;
  }

  @Override
  public Cast enter(Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = inward(i).apply(arguments[i]);
    }
    return outward(arity());
  }

  @Override
  public Object onWrite(Object value) {
    return inward(0).apply(value);
  }

  @Override
  public Object onRead(Object value) {
    return outward(0).apply(value);
  }

  @Override
  public Cast before(Cast pending) {
    if (pending != lastPending) {
      lastComposition = system.compose(this, pending);
      lastPending = pending;
    }
    return lastComposition;
  }

  @Override
  public boolean isIdentity() {
    return source == middle && middle == target;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public String toString() {
    return middle.toString();
  }
}
