package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Boundary;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.cast.CastDescription;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Notation;

/** The semantics {@code set} and {@code set-ifl19}: the tables of one run. */
public final class SetCasts implements CastSystem {
  /** A program can have exponentially many chains, so past this the table starts afresh. */
  private static final int TABLE_LIMIT = 20_000;

  final GradualTypes types = new GradualTypes();
  final SetTypes sets = types.sets();
  final DeepCheck deepCheck = new DeepCheck();
  final Calculus calculus;

  /** The values that hold no function and no cell, which a cast can only check. */
  final CheckedType data;

  private final List<GradualType> pool;
  private final Map<SetType, CheckedType> fits = new HashMap<>();
  private final Map<List<Link>, Chain> chains = new HashMap<>();
  private int chainCount;

  /** The cast, if any, that last let a call through which it could only judge by its shape. */
  @Nullable Link lastLenient;

  private final CastCounter counter = new CastCounter();

  private SetCasts(List<TypeEntry> entries, Calculus calculus) {
    this.calculus = calculus;
    pool = new ArrayList<>(SetTypePool.load(entries, types));
    data = fit(sets.treesOf(sets.empty()));
  }

  /** Throws a {@link Rejection} if the pool holds something that is no set-theoretic type. */
  public static CastSystem exact(List<TypeEntry> pool) {
    return new SetCasts(pool, new ExactCalculus());
  }

  /** The same, with the two-type casts of Castagna, Duboc, Lanvin and Siek. */
  public static CastSystem twoType(List<TypeEntry> pool) {
    return new SetCasts(pool, new TwoTypeCalculus());
  }

  /**
   * A cast from {@code Empty} checks again what the types have promised. Any other source but the
   * target itself is the type at which typed code held the value.
   */
  @Override
  public Cast cast(int source, int target, BlameLabel label) {
    BlameLabel signed = calculus.hasPolarity() ? label.withFault(Blame.Fault.VALUE) : label;
    boolean isRecheck = source != target && pool.get(source) == types.empty();
    Link link = new Link(fit(target), signed, pool.get(target), isRecheck);
    if (source != target && !isRecheck && link.fit.admitsFunctions()) {
      link = link.heldAs(fit(types.held(pool.get(source))));
    }
    return chain(List.of(link));
  }

  @Override
  public void addTypes(List<TypeEntry> entries) {
    pool.addAll(SetTypePool.load(entries, types));
  }

  @Override
  public String show(Object dynamic) {
    return Notation.show(dynamic);
  }

  @Override
  public TypeTest test(int type) {
    return QuickTests.of(fit(type));
  }

  @Override
  public CastDescription describe(int source, int target) {
    return new CastDescription(null, pool.get(target).toString(), null);
  }

  @Override
  public CastCounter counter() {
    return counter;
  }

  @Override
  public Boundary boundary() {
    return new SetBoundary(this);
  }

  Link link(int type, BlameLabel label) {
    return new Link(fit(type), label, pool.get(type), false);
  }

  /** Whether a closure with this annotation was made by polymorphic code, and has lost its type. */
  boolean isVariable(int annotation) {
    return pool.get(annotation).form() == GradualType.Form.VARIABLE;
  }

  CheckedType fit(int type) {
    sets.beginQuery();
    return fit(types.erased(pool.get(type)));
  }

  CheckedType fit(SetType type) {
    CheckedType fit = fits.get(type);
    if (fit == null) {
      fit = new CheckedType(this, type, false);
      fits.put(type, fit);
    }
    return fit;
  }

  /** The one chain that acts as these casts do, applied in order. */
  Chain chain(List<Link> links) {
    Chain chain = chains.get(links);
    if (chain == null) {
      if (chains.size() > TABLE_LIMIT) {
        chains.values().forEach(Chain::forget);
        chains.clear();
      }
      sets.beginQuery();
      List<Link> kept = withoutImplied(calculus.withoutRepeats(heldOnce(links)));
      chain = chains.get(kept);
      if (chain == null) {
        chain = new Chain(this, kept, chainCount++);
        chains.put(kept, chain);
      }
      chains.put(links, chain);
    }
    return chain;
  }

  /** Only the first link can meet a value that is bare. */
  private static List<Link> heldOnce(List<Link> links) {
    List<Link> kept = new ArrayList<>();
    for (Link link : links) {
      kept.add(kept.isEmpty() ? link : link.withoutHeld());
    }
    return kept;
  }

  /**
   * A value that has passed a type without functions or cells has none, so later casts only check
   * it.
   */
  private List<Link> withoutImplied(List<Link> links) {
    List<Link> kept = new ArrayList<>();
    SetType known = null;
    for (Link link : links) {
      SetType type = link.fit.type;
      if (known == null) {
        kept.add(link);
        known = link.fit.admitsFunctions() ? null : type;
      } else if (!sets.isSubtype(known, type)) {
        kept.add(link);
        known = sets.intersect(known, type);
      }
    }
    return kept;
  }

  /** Composes a new cast after the one that a value carries. */
  Chain merge(Chain carried, Chain added) {
    counter.countMerge();
    return carried.before(added);
  }
}
