package org.tailcast.vm.internal.cast.simple.eager;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Conversion;

/**
 * An eager cast: coercions to apply one at a time. Composing two before the value has met the first
 * would change the label and even the outcome, so a frame keeps a list. First-order neighbours
 * merge, and each time the list has doubled, {@link Rounds} shortens it.
 */
final class Steps implements Cast {
  private static final int LEAST_LIMIT = 32;

  /** A coercion, and whether it is the result part of one that a function carries. */
  record Step(EagerCoercion coercion, boolean isResultOfWrapper) {}

  private final EagerCasts system;
  private final Step step;
  private final @Nullable Steps rest;
  private final int length;

  /** The length at which to try shortening again. */
  private final int limit;

  Steps(EagerCasts system, Step step, @Nullable Steps rest, int limit) {
    this.system = system;
    this.step = step;
    this.rest = rest;
    this.limit = Math.max(limit, LEAST_LIMIT);
    length = rest == null ? 1 : rest.length + 1;
  }

  @Override
  public Object apply(Object value) {
    Object converted = value;
    for (Steps next = this; next != null; next = next.rest) {
      converted = next.step.coercion().apply(converted);
    }
    return converted;
  }

  @Override
  public Cast before(Cast pending) {
    Steps list =
        rest == null ? ((Steps) pending).after(step) : ((Steps) pending).afterAll(toList());
    if (list.length < list.limit) {
      return list;
    }
    List<Step> kept = system.rounds().shorten(list.toList());
    Steps shortened = null;
    for (int i = kept.size() - 1; i >= 0; i--) {
      shortened = new Steps(system, kept.get(i), shortened, 2 * kept.size());
    }
    return Objects.requireNonNull(shortened);
  }

  private Steps afterAll(List<Step> earlier) {
    Steps list = this;
    for (int i = earlier.size() - 1; i >= 0; i--) {
      list = list.after(earlier.get(i));
    }
    return list;
  }

  private Steps after(Step earlier) {
    if (earlier.coercion().slots.isIdentity()) {
      return this;
    }
    if (!earlier.coercion().isFirstOrder() || !step.coercion().isFirstOrder()) {
      return new Steps(system, earlier, this, limit);
    }
    EagerCoercion merged = earlier.coercion().then(step.coercion());
    return rest == null
        ? merged.alone(false)
        : new Steps(system, new Step(merged, false), rest, limit);
  }

  private List<Step> toList() {
    List<Step> steps = new ArrayList<>(length);
    for (Steps next = this; next != null; next = next.rest) {
      steps.add(next.step);
    }
    return steps;
  }

  @Override
  public boolean isIdentity() {
    return rest == null && step.coercion().slots.isIdentity();
  }

  @Override
  public int size() {
    return length;
  }

  @Override
  public Conversion specialize() {
    return rest == null ? new Single(step.coercion()) : this;
  }

  private record Single(EagerCoercion coercion) implements Conversion {
    @Override
    public Object apply(Object value) {
      return coercion.apply(value);
    }
  }

  @Override
  public String toString() {
    return toList().stream()
        .map(each -> each.coercion().toString())
        .collect(Collectors.joining("; "));
  }
}
