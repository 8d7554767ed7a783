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
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;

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
  final Fit meet;

  private final int id;
  private final int typeCount;
  private final boolean admitsFunctions;
  private final @Nullable Link refusesFunctions;

  private final @Nullable Composition[] recent = new Composition[RECENT];
  private @Nullable Cast lastPending;
  private Chain lastComposition = this;
  private int lastAnnotation = Annotated.NONE;
  private Chain lastAwoken = this;
  private @Nullable Chain onFirst;
  private @Nullable Chain onSecond;
  private Discipline.@Nullable Call onCall;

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
  }

  /** Lets go of other chains, so that a chain in use does not keep a whole old table alive. */
  void forget() {
    Arrays.fill(recent, null);
    lastPending = null;
    lastComposition = this;
  }

  @Override
  public Object apply(Object value) {
    if (value instanceof CastFunction || value instanceof Block) {
      return wrapFunction(value);
    }
    if (value instanceof CastPair view) {
      return recast(view);
    }
    check(value);
    return admitsFunctions ? wrap(value) : value;
  }

  /** The pair has passed the types of its chain, so only a new type needs a check. */
  private Object recast(CastPair view) {
    Chain merged = system.merge(view.chain, this);
    if (merged.typeCount != view.chain.typeCount) {
      check(view);
    }
    return merged == view.chain ? view : new CastPair(view.pair, merged);
  }

  private void check(Object value) {
    if (!meet.test(value)) {
      checkEachLink(value);
    }
  }

  private void checkEachLink(Object value) {
    for (Link link : links) {
      if (!link.fit.test(value)) {
        throw blame(link, value);
      }
    }
  }

  private Blame blame(Link link, Object value) {

    Blame blame = new Blame(link.label, link.expectation(), Notation.brief(value));
    Note culprit = Culprit.find(system, value, link.fit);
    if (culprit != null) {
      blame.addNote(culprit);
    }
    Link lenient = system.lastLenient;
    if (link.isRecheck && lenient != null) {
      String cast =
          "the last function to be called that no cast could check in full came in here, as ";
      blame.addNote(new Note(cast + lenient.type(), lenient.label.span()));
    }
    return blame;
  }

  /** Puts this chain on the functions in a value that fits it. */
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
    return Fit.isFunction(value) ? wrapFunction(value) : value;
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
      merged = awaken(annotationOf(value));
    }
    if (merged.refusesFunctions != null) {
      throw blame(merged.refusesFunctions, value);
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
  private Chain awaken(int annotation) {
    if (annotation == Annotated.NONE) {
      return this;
    }
    if (annotation != lastAnnotation) {
      Link first = links.get(0);
      lastAwoken = system.chain(List.of(system.link(annotation, first.label))).before(this);
      lastAnnotation = annotation;
    }
    return lastAwoken;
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
    List<Link> derived = new ArrayList<>();
    boolean uniform = true;
    for (Link link : links) {
      Selection<Fit> rule = first ? link.fit.firstRule() : link.fit.secondRule();
      derived.add(link.derive(rule.select(first ? pair.second : pair.first)));
      uniform &= rule.isUniform();
    }
    Chain chain = system.chain(derived);
    if (uniform && first) {
      onFirst = chain;
    } else if (uniform) {
      onSecond = chain;
    }
    return chain;
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public Cast enter(Object[] arguments) {
    Discipline.Call call = onCall;
    if (call == null) {
      call = system.discipline.call(this, arguments[0]);
      onCall = call.isUniform() ? call : null;
    }
    // The unit of a thunk is the commonest argument, and an atom needs only to be recognised.
    if (!call.argument().meet.isItsAtom(arguments[0])) {
      arguments[0] = call.argument().apply(arguments[0]);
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
