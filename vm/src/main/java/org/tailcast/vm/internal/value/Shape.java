package org.tailcast.vm.internal.value;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;

/** The labels of a record, in order. Equal shapes are one object. */
public final class Shape {
  /** Weak, since a host can make records with ever new labels. A shape keeps its own key. */
  private static final Map<List<String>, WeakReference<Shape>> INTERNED = new WeakHashMap<>();

  private final List<String> labels;
  private final Map<String, Integer> places = new HashMap<>();

  private Shape(List<String> labels) {
    this.labels = labels;
    for (int place = 0; place < labels.size(); place++) {
      places.put(labels.get(place), place);
    }
  }

  /** The labels must be {@linkplain #isSorted sorted}. */
  public static Shape of(List<String> labels) {
    synchronized (INTERNED) {
      WeakReference<Shape> known = INTERNED.get(labels);
      Shape shape = known == null ? null : known.get();
      if (shape == null) {
        if (!isSorted(labels)) {
          throw new IllegalArgumentException("the labels are not sorted: " + labels);
        }
        shape = new Shape(List.copyOf(labels));
        // An entry keeps the key that it was first put under.
        INTERNED.remove(labels);
        INTERNED.put(shape.labels, new WeakReference<>(shape));
      }
      return shape;
    }
  }

  /** Whether each label is less than the next, by {@link String#compareTo}. */
  public static boolean isSorted(List<String> labels) {
    for (int place = 1; place < labels.size(); place++) {
      if (labels.get(place - 1).compareTo(labels.get(place)) >= 0) {
        return false;
      }
    }
    return true;
  }

  public List<String> labels() {
    return labels;
  }

  public int size() {
    return labels.size();
  }

  /** Where the field with a label is, or -1. */
  public int placeOf(String label) {
    return places.getOrDefault(label, -1);
  }

  /** The shape with the labels of both. */
  Shape with(Shape other) {
    Set<String> all = new TreeSet<>(labels);
    all.addAll(other.labels);
    return all.size() == size() ? this : of(List.copyOf(all));
  }

  @Override
  public String toString() {
    return "{" + String.join(", ", labels) + "}";
  }
}
