package org.tailcast.conformance.boundaries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Kind;

/** Makes up outlines, and often repeats one, so that a value in scope can stand in many places. */
final class Outlines {
  static final List<String> LABELS = List.of("a", "b", "c", "d");

  private final Dice dice;
  private final Map<Integer, List<Outline>> madeAtDepth = new TreeMap<>();

  Outlines(Dice dice) {
    this.dice = dice;
  }

  Outline any(int depth) {
    if (depth <= 0) {
      return dice.pick(Outline.Basic.ALL);
    }
    List<Outline> made = madeAtDepth.computeIfAbsent(depth, unused -> new ArrayList<>());
    if (!made.isEmpty() && dice.chance(50)) {
      return dice.pick(made);
    }
    Outline outline =
        switch (dice.below(10)) {
          case 0 -> new Outline.Pair(any(depth - 1), any(dice.below(depth)));
          case 1, 2 -> new Outline.Mapping(any(dice.below(depth)), any(dice.below(depth)));
          case 3, 4, 5 -> record(depth);
          case 6, 7 -> new Outline.Cell(Kind.REF, any(depth - 1));
          default -> new Outline.Cell(Kind.ARRAY, any(depth - 1));
        };
    made.add(outline);
    return outline;
  }

  private Outline record(int depth) {
    SortedMap<String, Outline> fields = new TreeMap<>();
    for (String label : dice.several(1, 3, () -> dice.pick(LABELS))) {
      fields.put(label, any(fields.isEmpty() ? depth - 1 : dice.below(depth)));
    }
    return new Outline.Fields(fields);
  }
}
