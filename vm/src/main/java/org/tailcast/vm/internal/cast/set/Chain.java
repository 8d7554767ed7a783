package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.cast.FunctionCast;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Cell;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.RefCell;
import org.tailcast.vm.internal.value.Unit;

/**
 * The casts on a value or pending on a frame, in the order in which they apply.
 *
 * <p>What a chain derives for a component, an argument or a result is another chain. It is kept
 * whenever it does not depend on the value, which is the usual case.
 */
final class Chain implements Cast, FunctionCast {
  private static final int RECENT = 16;

  private record Composition(Chain second, Chain result) {}

  final SetCasts system;
  final List<Link> links;

  /** The intersection of the types. Whatever fits it passes every link. */
  final CheckedType meet;

  private final int id;
  private final int typeCount;
  private final boolean admitsFunctions;
  private final @Nullable Link refusesFunctions;
  private final boolean takesIntegers;
  private final @Nullable Object someConstant;
  private final @Nullable Object otherConstant;

  private final @Nullable Composition[] recent = new Composition[RECENT];
  private @Nullable Cast lastPending;
  private Chain lastComposition = this;
  private int lastAnnotation = Annotated.NONE;
  private Chain lastAnnotated = this;
  private @Nullable Layout lastLayout;
  private int lastHeld;
  private Chain lastOnPartial = this;
  private @Nullable Chain onFirst;
  private @Nullable Chain onSecond;
  private Calculus.@Nullable Call onCall;
  private @Nullable Chain guarded;
  private @Nullable Projections projections;
  private @Nullable Access onRef;
  private @Nullable Access onArray;

  Chain(SetCasts system, List<Link> links, int id) {
    this.system = system;
    this.links = List.copyOf(links);
    this.id = id;
    SetType all = system.sets.any();
    boolean admits = true;
    Link refuses = null;
    for (Link link : links) {
      all = system.sets.intersect(all, link.fit.type);
      admits &= link.fit.admitsFunctions();
      refuses = refuses == null && !link.fit.fitsFunctions ? link : refuses;
    }
    meet = system.fit(all);
    typeCount = (int) links.stream().map(link -> link.fit).distinct().count();
    admitsFunctions = admits;
    refusesFunctions = refuses;
    takesIntegers = all.integers().isAll();
    List<Object> common = new ArrayList<>();
    for (Object constant : List.of(Atoms.TRUE, Unit.VALUE, Atoms.NIL, Atoms.FALSE)) {
      if (all.hasConstant(constant)) {
        common.add(constant);
      }
    }
    someConstant = common.isEmpty() ? null : common.get(0);
    otherConstant = common.isEmpty() ? null : common.get(common.size() - 1);
  }

  /** Lets go of other chains, so that a chain in use does not keep a whole old table alive. */
  void forget() {
    Arrays.fill(recent, null);
    lastPending = null;
    lastComposition = this;
    projections = null;
  }

  @Override
  public Object apply(Object value) {
    return plainlyPasses(value) ? value : applyInFull(value);
  }

  /** Small enough to be inlined wherever a chain is not known beforehand. */
  private boolean plainlyPasses(Object value) {
    return value instanceof Long ? takesIntegers : value == someConstant || value == otherConstant;
  }

  private Object applyInFull(Object value) {
    if (value instanceof CastFunction || value instanceof Block) {
      return wrapFunction(value);
    }
    if (value instanceof CastPair view) {
      return recast(view);
    }
    if (value instanceof CastRecord || value instanceof CastCell || value instanceof Cell) {
      return wrapOther(value);
    }
    check(value);
    return admitsFunctions ? wrap(value) : value;
  }

  private Object recast(CastPair view) {
    Chain merged = after(view.chain, view);
    return merged == view.chain ? view : new CastPair(view.pair, merged);
  }

  /** A view has passed the types of the chain that it carries, so only a new type needs a check. */
  private Chain after(Chain carried, Object view) {
    Chain merged = system.merge(carried, this);
    if (merged.typeCount != carried.typeCount) {
      check(view);
    }
    return merged;
  }

  private void check(Object value) {
    if (!meet.test(value)) {
      checkEachLink(value);
    }
  }

  private void checkEachLink(Object value) {
    for (Link link : links) {
      if (!link.fit.test(value)) {
        throw link.blame(system, value);
      }
    }
  }

  /** Puts this chain on the functions and cells in a value that fits it. */
  Object wrap(Object value) {
    if (value instanceof Long || value instanceof String) {
      return value;
    }
    if (value instanceof CastPair view) {
      return recast(view);
    }
    if (value instanceof Pair pair) {
      boolean plainlyHasFunction =
          pair.second instanceof Block
              || pair.second instanceof CastFunction
              || pair.second instanceof CastPair;
      return plainlyHasFunction || !system.data.test(pair) ? new CastPair(pair, this) : pair;
    }
    return CheckedType.isFunction(value) ? wrapFunction(value) : wrapOther(value);
  }

  private Object wrapOther(Object value) {
    if (value instanceof CastCell view) {
      Chain merged = after(view.chain, view);
      return merged == view.chain ? view : new CastCell(view.cell, merged);
    }
    if (value instanceof CastRecord view) {
      Chain merged = after(view.chain, view);
      return merged == view.chain ? view : new CastRecord(view.record, merged);
    }
    if (value instanceof Cell cell) {
      guarded().check(cell);
      return new CastCell(cell, guarded());
    }
    return (value instanceof RecordValue record && !system.data.test(record))
        ? new CastRecord(record, this)
        : value;
  }

  Object wrapFunction(Object value) {
    Object function = value;
    Chain merged;
    if (value instanceof CastFunction wrapped) {
      function = wrapped.function();
      merged = system.merge((Chain) wrapped.cast(), this);
      if (merged == wrapped.cast()) {
        return value;
      }
    } else {
      merged = withAnnotation(annotationOf(value));
    }
    if (merged.refusesFunctions != null) {
      throw merged.refusesFunctions.blame(system, value);
    }
    return new CastFunction(function, merged, system.counter().countWrapper());
  }

  static int annotationOf(Object function) {
    if (function instanceof Block closure) {
      return closure.layout.annotation();
    }
    return function instanceof Annotated partial ? partial.annotation() : Annotated.NONE;
  }

  /** The first cast to reach a bare closure casts it to its own type, under the same label. */
  private Chain withAnnotation(int annotation) {
    if (annotation == Annotated.NONE) {
      return this;
    }
    if (annotation != lastAnnotation) {
      lastAnnotated =
          system.isVariable(annotation)
              ? guarded()
              : system.chain(List.of(system.link(annotation, links.get(0).label))).before(this);
      lastAnnotation = annotation;
    }
    return lastAnnotated;
  }

  /** For a bare value without a type of its own, the one at which typed code held it does. */
  private Chain guarded() {
    if (guarded == null) {
      guarded = system.chain(List.of(links.get(0).guard())).before(this);
    }
    return guarded;
  }

  /** A loop finds its compositions here without writing anything. */
  @Override
  public Chain before(Cast pending) {
    if (pending == lastPending) {
      return lastComposition;
    }
    Composition known = recent[((Chain) pending).id & (RECENT - 1)];
    return (known != null && known.second() == pending) ? known.result() : compose((Chain) pending);
  }

  private Chain compose(Chain second) {
    List<Link> both = new ArrayList<>(links);
    both.addAll(second.links);
    Chain result = system.chain(both);
    recent[second.id & (RECENT - 1)] = new Composition(second, result);
    lastPending = second;
    lastComposition = result;
    return result;
  }

  Chain onFirst(Pair pair) {
    return onFirst != null ? onFirst : project(pair, true);
  }

  Chain onSecond(Pair pair) {
    return onSecond != null ? onSecond : project(pair, false);
  }

  private Chain project(Pair pair, boolean first) {
    Chain chain = projections().onComponent(pair, first);
    boolean uniform = projections().isUniformOnPairs();
    if (uniform && first) {
      onFirst = chain;
    } else if (uniform) {
      onSecond = chain;
    }
    return chain;
  }

  Projections projections() {
    if (projections == null) {
      projections = new Projections(this);
    }
    return projections;
  }

  Access onAccess(Cell cell) {
    if (cell instanceof RefCell) {
      if (onRef == null) {
        onRef = Access.of(this, Constructor.REF);
      }
      return onRef;
    }
    if (onArray == null) {
      onArray = Access.of(this, Constructor.ARRAY);
    }
    return onArray;
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public Cast enter(Object[] arguments) {
    return enter(arguments, 0);
  }

  @Override
  public boolean takes(int count) {
    return count > 0;
  }

  /** A partial application does nothing, so the casts on each can be had without making it. */
  @Override
  public Cast enter(Object function, Object[] arguments) {
    Chain result = enter(arguments, 0);
    for (int held = 1; held < arguments.length; held++) {
      result = result.onPartial((Block) function, held).enter(arguments, held);
    }
    return result;
  }

  private Chain onPartial(Block closure, int held) {
    if (closure.layout != lastLayout || held != lastHeld) {
      Chain merged = withAnnotation(closure.layout.annotation(held));
      if (merged.refusesFunctions != null) {
        throw merged.refusesFunctions.blame(system, closure);
      }
      lastOnPartial = merged;
      lastLayout = closure.layout;
      lastHeld = held;
    }
    return lastOnPartial;
  }

  private Chain enter(Object[] arguments, int position) {
    Object argument = arguments[position];
    Calculus.Call call = onCall;
    if (call == null) {
      call = system.calculus.call(this, argument);
      onCall = call.isUniform() ? call : null;
    }
    if (!call.argument().plainlyPasses(argument)) {
      arguments[position] = call.argument().applyInFull(argument);
    }
    return call.result();
  }

  @Override
  public boolean isIdentity() {
    return false;
  }

  @Override
  public int size() {
    return links.size();
  }

  @Override
  public Conversion specialize() {
    return admitsFunctions
        ? new CheckOrWrap(QuickTests.of(meet), this)
        : new Check(QuickTests.of(meet), this);
  }

  private record Check(TypeTest test, Chain otherwise) implements Conversion {
    @Override
    public Object apply(Object value) {
      return test.test(value) ? value : otherwise.apply(value);
    }
  }

  /** Picks the case itself, so that HotSpot inlines just that one and can leave wrappers unmade. */
  private record CheckOrWrap(TypeTest test, Chain chain) implements Conversion {
    @Override
    public Object apply(Object value) {
      if (value instanceof CastPair view) {
        return chain.recast(view);
      }
      if (value instanceof Block || value instanceof CastFunction) {
        return chain.wrapFunction(value);
      }
      return ((value instanceof Long || value instanceof String) && test.test(value))
          ? value
          : chain.apply(value);
    }
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ");
    for (Link link : links) {
      Span span = link.label.span();
      String sign = link.label.fault() == Blame.Fault.CONTEXT ? " -" : " +";
      text.add(link.type() + sign + span.line() + ":" + span.column());
    }
    return text.toString();
  }
}
