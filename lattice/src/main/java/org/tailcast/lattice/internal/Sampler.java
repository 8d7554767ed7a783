package org.tailcast.lattice.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.tailcast.compiler.internal.frontend.lattice.AnnotatedSource;
import org.tailcast.compiler.internal.frontend.lattice.WrittenType;

/** Chooses points of a lattice. Each is checked, as the gradual guarantee has exceptions. */
final class Sampler {
  private static final int ATTEMPTS = 400;
  private static final int ATTEMPTS_BEFORE_WIDENING = 8;

  /** A rejection costs a compilation, so it uses up the attempts sooner than a duplicate does. */
  private static final int ATTEMPTS_FOR_A_REJECTION = 20;

  private final Predicate<String> isAccepted;
  private final List<WrittenType> varied = new ArrayList<>();
  private final List<WrittenType> needed = new ArrayList<>();
  private final Lattice lattice;
  private final Set<BitSet> seen = new HashSet<>();
  private final List<BitSet> chosen = new ArrayList<>();

  Sampler(AnnotatedSource source, Predicate<String> isAccepted) {
    this.isAccepted = isAccepted;
    setAsideNeeded(source);
    lattice = new Lattice(source.with(varied));
  }

  /** Everything is compared with the untyped program, so there must be one that is accepted. */
  private void setAsideNeeded(AnnotatedSource source) {
    if (isAcceptedUntyped(source)) {
      varied.addAll(source.annotations());
      return;
    }
    for (WrittenType annotation : source.annotations()) {
      varied.add(annotation);
      if (!isAcceptedUntyped(source.with(varied))) {
        needed.add(varied.remove(varied.size() - 1));
      }
    }
  }

  private boolean isAcceptedUntyped(AnnotatedSource source) {
    return isAccepted.test(new Lattice(source).text(new BitSet()));
  }

  Sample draw(int size, long seed) {
    for (BitSet end : List.of(new BitSet(), lattice.top())) {
      if (seen.add(end)) {
        chosen.add(end);
      }
    }
    boolean isExhaustive = lattice.fitsIn(size);
    if (isExhaustive) {
      lattice.allPoints().stream().filter(point -> !seen.contains(point)).forEach(this::offer);
    } else {
      Random random = new Random(seed);
      for (int step = 1; step < size - 1; step++) {
        drawNear((int) Math.round(lattice.height() * (double) step / (size - 1)), random);
      }
    }
    List<Variant> variants =
        chosen.stream()
            .sorted(Comparator.comparingInt(BitSet::cardinality))
            .map(point -> new Variant(lattice, point))
            .toList();
    return new Sample(variants, varied, needed, seen.size() - chosen.size(), isExhaustive);
  }

  /** Levels near the ends have few points, so the search widens when it keeps finding old ones. */
  private void drawNear(int level, Random random) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int reach = attempt / ATTEMPTS_BEFORE_WIDENING;
      int types = level - reach + random.nextInt(2 * reach + 1);
      BitSet point = lattice.randomPoint(Math.max(0, Math.min(lattice.height(), types)), random);
      if (!seen.contains(point)) {
        if (offer(point)) {
          return;
        }
        attempt += ATTEMPTS_FOR_A_REJECTION;
      }
    }
  }

  private boolean offer(BitSet point) {
    seen.add(point);
    return isAccepted.test(lattice.text(point)) && chosen.add(point);
  }
}
