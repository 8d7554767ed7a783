package org.tailcast.vm.internal.cast.simple.eager;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.FunctionCast;
import org.tailcast.vm.internal.cast.simple.GuardedProxy;
import org.tailcast.vm.internal.cast.simple.Injected;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.type.graph.Tree;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;

/**
 * An eager coercion. The parts of a function's middle are its arguments and then its result; those
 * of a guarded reference's are its writes and then its reads.
 */
final class EagerCoercion extends Tree<EagerCoercion> implements FunctionCast, GuardedProxy.Guard {
  Slots slots;
  private final EagerCasts system;

  private @Nullable Type lastKept;
  private EagerCoercion lastProjected = this;
  private @Nullable EagerCoercion lastSecond;
  private EagerCoercion lastComposition = this;
  private @Nullable EagerCoercion carriedForm;
  private @Nullable Steps asCast;
  private @Nullable Steps asResult;
  private @Nullable Layout layout;

  /** A draft whose parts are still to be set. */
  EagerCoercion(EagerCasts system, Slots slots) {
    super(new EagerCoercion[0]);
    this.system = system;
    this.slots = slots;
  }

  List<EagerCoercion> parts() {
    return List.of(parts);
  }

  void setParts(List<EagerCoercion> middle) {
    parts = middle.toArray(new EagerCoercion[0]);
  }

  /** The interned coercion with these parts and other slots. */
  EagerCoercion with(Slots others) {
    EagerCoercion draft = new EagerCoercion(system, others);
    draft.setParts(parts());
    return system.intern(draft);
  }

  /** This coercion as a cast. */
  Steps alone(boolean isResultOfWrapper) {
    if (asCast == null || asResult == null) {
      asCast = new Steps(system, new Steps.Step(this, false), null, 0);
      asResult = new Steps(system, new Steps.Step(this, true), null, 0);
    }
    return isResultOfWrapper ? asResult : asCast;
  }

  Object apply(Object value) {
    Slots.Check projection = slots.projection();
    if (projection != null) {
      return projected(system.keptType(value), projection).apply(Injected.content(value));
    }
    Object converted = slots.middle() == null ? value : applyMiddle(value, slots.middle());
    fail(slots.failure(), converted);
    return slots.injection() == null ? converted : Injected.inject(converted, slots.injection());
  }

  /** {@code make(I, J, l) ⨟ d}, which comes before any composition with the value's own middle. */
  private EagerCoercion projected(Type kept, Slots.Check projection) {
    if (kept != lastKept) {
      EagerCoercion bridge = system.coercion(kept, projection.type(), projection.label());
      lastProjected = bridge.then(with(slots.withoutProjection(projection.type())));
      lastKept = kept;
    }
    return lastProjected;
  }

  private void fail(Slots.@Nullable Clash clash, Object value) {
    if (clash == null) {
      return;
    }
    if (slots.isBareFailure() && clash.actual() == slots.source()) {
      throw system.blame(clash.label(), clash.expected(), value, clash.actual());
    }
    throw new Blame(
        clash.label(),
        clash.expected().toString(),
        clash.actual() + " in a part of the value's type");
  }

  private Object applyMiddle(Object value, Constructor middle) {
    if (middle == Constructor.TUPLE) {
      return applyToFields(value);
    }
    if (middle.isMonotonic()) {
      slots.refinements().forEach(step -> system.refine(value, step.type(), step.label()));
      return value;
    }
    if (middle == Constructor.FUNCTION) {
      CastFunction wrapped = value instanceof CastFunction function ? function : null;
      EagerCoercion merged =
          mergeInto(wrapped == null ? null : (EagerCoercion) wrapped.cast(), value);
      Object function = wrapped == null ? value : wrapped.function();
      return merged.checksNothing()
          ? function
          : new CastFunction(function, merged, system.counter().countWrapper());
    }
    GuardedProxy proxy = value instanceof GuardedProxy guarded ? guarded : null;
    EagerCoercion merged = mergeInto(proxy == null ? null : (EagerCoercion) proxy.guard(), value);
    Object vector = proxy == null ? value : proxy.vector();
    return merged.checksNothing()
        ? vector
        : new GuardedProxy(vector, merged, system.counter().countWrapper());
  }

  private Object applyToFields(Object value) {
    if (!(value instanceof Block tuple) || tuple.layout.width() != parts.length) {
      throw RunError.wrongSort("a tuple of " + parts.length + " fields");
    }
    Object[] fields = tuple.unpack(0);
    for (int i = 0; i < parts.length; i++) {
      fields[i] = parts[i].apply(fields[i]);
    }
    if (slots.failure() != null) {
      return value;
    }
    if (layout == null) {
      layout = system.layoutOf(reached().parts());
    }
    return layout.pack(fields);
  }

  /** The type after the middle, unless a failure follows. */
  private Type reached() {
    return Objects.requireNonNullElse(slots.injection(), slots.target());
  }

  private EagerCoercion mergeInto(@Nullable EagerCoercion carried, Object value) {
    if (carriedForm == null) {
      carriedForm = with(slots.withoutEnd(reached()));
    }
    if (carried == null) {
      return carriedForm;
    }
    system.counter().countMerge();
    EagerCoercion merged = carried.then(carriedForm);
    merged.fail(merged.slots.failure(), value);
    return merged;
  }

  /** On a value, and only there, a middle of identities is as good as none. */
  private boolean checksNothing() {
    for (EagerCoercion part : parts) {
      if (!part.slots.isIdentity()) {
        return false;
      }
    }
    return true;
  }

  EagerCoercion then(EagerCoercion second) {
    if (second != lastSecond) {
      system.trim();
      lastComposition = system.compose(this, second);
      lastSecond = second;
    }
    return lastComposition;
  }

  /** Whether it mentions only base types and Dyn. On those, composition is associative. */
  boolean isFirstOrder() {
    return slots.middle() == null
        && slots.source().partCount() == 0
        && slots.target().partCount() == 0
        && (slots.projection() == null || slots.projection().type().partCount() == 0)
        && (slots.injection() == null || slots.injection().partCount() == 0);
  }

  @Override
  public int arity() {
    return parts.length - 1;
  }

  @Override
  public Cast enter(Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = parts[i].apply(arguments[i]);
    }
    return parts[arity()].alone(true);
  }

  @Override
  public Object onWrite(Object value) {
    return parts[0].apply(value);
  }

  @Override
  public Object onRead(Object value) {
    return parts[1].apply(value);
  }

  @Override
  protected Object head() {
    return slots;
  }

  @Override
  public String toString() {
    return slots.source() + " => " + slots.target() + (slots.failure() == null ? "" : " fail");
  }
}
