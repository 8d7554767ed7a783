package org.tailcast.vm.internal.type.set;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.type.set.notation.TypeParser;
import org.tailcast.vm.internal.type.set.notation.TypeResolver;
import org.tailcast.vm.internal.value.Pair;

/** A fresh engine, and the ways in which tests put questions to it. */
public record Trial(GradualTypes types, TypeResolver names, Set<String> cases) {
  public Trial() {
    this(new GradualTypes());
  }

  private Trial(GradualTypes types) {
    this(types, new TypeResolver(types), new HashSet<>());
  }

  /**
   * Checks a property on the first seeds. The property {@code trials} chooses how many. Each of the
   * cases must be {@linkplain #met met} in a tenth of them.
   */
  public static void repeat(BiConsumer<Trial, Samples> property, String... cases) {
    long count = Long.getLong("trials", 150);
    Map<String, Integer> tally = new TreeMap<>();
    LargeStack.call(
        () -> {
          for (long seed = 0; seed < count; seed++) {
            try {
              Trial trial = new Trial();
              property.accept(trial, new Samples(seed));
              trial.cases.forEach(each -> tally.merge(each, 1, Integer::sum));
            } catch (AssertionError | RuntimeException failure) {
              throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
          }
          return count;
        });
    for (String each : cases) {
      assertTrue(tally.getOrDefault(each, 0) * 10L >= count, "too few of " + each + ": " + tally);
    }
  }

  public void met(String what) {
    cases.add(what);
  }

  /** Notes that the case "yes" or "no" was met. */
  public boolean answer(boolean answer) {
    met(answer ? "yes" : "no");
    return answer;
  }

  public SetTypes sets() {
    return types.sets();
  }

  /** Takes a text or a {@link Syntax}, and begins a query. */
  public GradualType read(Object type) {
    sets().beginQuery();
    return TypeParser.read(new SourceFile("type", type.toString()), names);
  }

  public SetType meaning(Object staticType) {
    return types.upper(read(staticType));
  }

  public boolean isSubtype(Object left, Object right) {
    return sets().isSubtype(meaning(left), meaning(right));
  }

  /** Of data, or of an example. */
  public SetType singleton(Object value) {
    if (value instanceof Example.Opaque opaque) {
      return opaque.type();
    }
    if (value instanceof Example.Fields record) {
      SortedMap<String, Boolean> labels = new TreeMap<>();
      record.fields().keySet().forEach(label -> labels.put(label, false));
      return sets()
          .record(
              new Signature(labels, false),
              record.fields().values().stream()
                  .map(field -> sets().node(singleton(field)))
                  .toList());
    }
    return value instanceof Pair pair
        ? sets().pair(singleton(pair.first), singleton(pair.second))
        : sets().singleton(value);
  }

  public boolean contains(SetType type, Object value) {
    return sets().isSubtype(singleton(value), type);
  }

  public void assertEquivalent(SetType expected, SetType actual, Object context) {
    assertTrue(
        sets().areEquivalent(expected, actual),
        () -> context + ": expected " + types.reify(expected) + ", got " + types.reify(actual));
  }
}
