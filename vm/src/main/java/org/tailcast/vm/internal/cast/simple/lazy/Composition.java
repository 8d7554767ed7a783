package org.tailcast.vm.internal.cast.simple.lazy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeSet;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.type.simple.Type;

/**
 * Drafts {@code c ⨟ d}, one region at a time.
 *
 * <p>Where wrappers (function and guarded coercions) meet, the draft only notes the chain of
 * interned wrappers that it stands for, and its parts are composed later. A chain has at most four
 * links: one from {@code c}, one from {@code d}, the cast where an injection met a projection, and
 * under UD the way to a ground type. So there are finitely many chains, and composing cyclic
 * coercions ends.
 */
final class Composition {
  private final LazyCasts system;
  private final Map<List<Coercion>, Coercion> regions = new HashMap<>();
  private final Map<Coercion, List<Coercion>> chains = new HashMap<>();
  private final Queue<Coercion> unfinished = new ArrayDeque<>();

  Composition(LazyCasts system) {
    this.system = system;
  }

  Coercion compose(Coercion first, Coercion second) {
    Coercion root = region(List.of(first, second));
    for (Coercion wrapper = unfinished.poll(); wrapper != null; wrapper = unfinished.poll()) {
      List<Coercion> inward = new ArrayList<>();
      List<Coercion> outward = new ArrayList<>();
      // What goes in (arguments, writes) meets the newest wrapper first; what comes out, last.
      for (Coercion link : chainOf(wrapper)) {
        inward.add(0, link.part(Wrapper.INWARD));
        outward.add(link.part(Wrapper.OUTWARD));
      }
      wrapper.setPart(Wrapper.INWARD, region(inward));
      wrapper.setPart(Wrapper.OUTWARD, region(outward));
    }
    return root;
  }

  /** Composes interned coercions, ranking the checks of each above those of all before it. */
  private Coercion region(List<Coercion> chain) {
    List<Coercion> links = new ArrayList<>(chain);
    links.removeAll(List.of(system.identity()));
    if (links.size() < 2) {
      return links.isEmpty() ? system.identity() : links.get(0);
    }
    Coercion region = regions.get(links);
    if (region == null) {
      region = system.identity();
      int used = 0;
      for (Coercion link : links) {
        int offset = used;
        region = join(region, link.rerank(rank -> rank + offset));
        used += link.ranks().size();
      }
      region = renumber(region);
      regions.put(links, region);
      queueWrappers(region);
    }
    return region;
  }

  /** Makes the ranks 0, 1, 2, ..., which is what keeps them bounded. */
  private static Coercion renumber(Coercion region) {
    List<Integer> inUse = new ArrayList<>(new TreeSet<>(region.ranks()));
    return region.rerank(rank -> Collections.binarySearch(inUse, rank));
  }

  private void queueWrappers(Coercion node) {
    if (!(node instanceof Wrapper)) {
      for (int i = 0; i < node.partCount(); i++) {
        queueWrappers(node.part(i));
      }
    } else if (!node.isInterned()) {
      unfinished.add(node);
    }
  }

  /** The rules of {@code ⨟} within one region, whose ranks are already in order. */
  private Coercion join(Coercion first, Coercion second) {
    if (first instanceof Mismatch || second.isIdentity()) {
      return first;
    }
    if (first.isIdentity()) {
      return second;
    }
    if (first instanceof Projection projection) {
      Coercion rest = join(projection.rest(), second);
      return new Projection(projection.target, projection.label, projection.rank, rest);
    }
    if (first instanceof Injection injection && second instanceof Projection projection) {
      Coercion bridge =
          system
              .coercion(injection.source, projection.target, projection.label)
              .rerank(rank -> projection.rank);
      return join(injection.middle(), join(bridge, projection.rest()));
    }
    if (second instanceof Injection injection) {
      return new Injection(join(first, injection.middle()), injection.source);
    }
    if (second instanceof Mismatch failure) {
      Coercion middle = join(first, failure.middle());
      return new Mismatch(middle, failure.source, failure.target, failure.label, failure.rank);
    }
    return joinMiddles(first, second);
  }

  private Coercion joinMiddles(Coercion first, Coercion second) {
    if (first instanceof TupleCoercion left
        && second instanceof TupleCoercion right
        && left.result.width() == right.partCount()) {
      Coercion[] fields = new Coercion[left.partCount()];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = i < right.partCount() ? join(left.part(i), right.part(i)) : left.part(i);
      }
      return new TupleCoercion(system, fields, right.result);
    }
    if (first instanceof MonotonicCoercion step && second instanceof MonotonicCoercion) {
      Coercion rest = withoutImplied(join(step.rest(), second), step.target);
      return new MonotonicCoercion(step.target, step.label, step.rank, rest);
    }
    if (first instanceof Wrapper wrapper && wrapper.fits(second)) {
      Coercion draft = wrapper.blank();
      List<Coercion> chain = new ArrayList<>(chainOf(first));
      chain.addAll(chainOf(second));
      chains.put(draft, chain);
      return draft;
    }
    throw RunError.wrongSort("casts whose types meet");
  }

  /** Drops the steps that can neither change nor fail on a vector that has reached a type. */
  private Coercion withoutImplied(Coercion steps, Type reached) {
    if (!(steps instanceof MonotonicCoercion step)) {
      return steps;
    }
    Coercion rest = withoutImplied(step.rest(), reached);
    return system.types().isAsPreciseAs(reached, step.target)
        ? rest
        : new MonotonicCoercion(step.target, step.label, step.rank, rest);
  }

  private List<Coercion> chainOf(Coercion wrapper) {
    return chains.getOrDefault(wrapper, List.of(wrapper));
  }
}
