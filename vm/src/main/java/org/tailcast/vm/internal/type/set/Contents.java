package org.tailcast.vm.internal.type.set;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Questions about all that the values of a type can hold, give or be given. */
public final class Contents {
  private final SetTypes types;

  Contents(SetTypes types) {
    this.types = types;
  }

  /** Whether a value of this type can be, or hold, a function or a cell: what a cast wraps. */
  public boolean isHigherOrder(SetType type) {
    if (type.isHigherOrder == null) {
      type.isHigherOrder = reaches(type, this::components, this::showsOpaqueValue);
    }
    return type.isHigherOrder;
  }

  private boolean showsOpaqueValue(SetType type) {
    if (types.overlap(type, types.opaque())) {
      return true;
    }
    for (Box box : types.records().boxes(type)) {
      if (box.rest() != Box.Rest.CLOSED) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the shape of a value, in which all functions are alike, decides if it is in the type.
   */
  public boolean isTestable(SetType type) {
    return !reaches(type, SetType::parts, Contents::looksPastShape);
  }

  private static boolean looksPastShape(SetType type) {
    return type.variable() != null
        || !type.diagram(Constructor.ARROW).isLeaf()
        || !type.diagram(Constructor.REF).isLeaf()
        || !type.diagram(Constructor.ARRAY).isLeaf();
  }

  /** Whether neither a test nor a cast can tell which of these domains holds an argument. */
  public boolean areIndistinct(List<SetType> domains) {
    return domains.size() > 1
        && domains.stream().filter(this::isHigherOrder).count() > 1
        && !domains.stream().allMatch(this::isTestable);
  }

  /** Whether the type has an overloaded function with indistinct domains, at any depth. */
  public boolean hasIndistinctOverloads(SetType type) {
    return reaches(
        type,
        this::exposed,
        each ->
            types.arrows().clauses(each).stream()
                .anyMatch(clause -> areIndistinct(clause.lefts())));
  }

  private List<SetType> components(SetType type) {
    List<SetType> components = new ArrayList<>();
    for (Rectangle rectangle : types.products().rectangles(type)) {
      components.add(rectangle.first());
      components.add(rectangle.second());
    }
    for (Box box : types.records().boxes(type)) {
      box.fields().forEach(field -> components.add(field.type()));
    }
    return components;
  }

  /** The types of components, arguments, results and the contents of cells. */
  private List<SetType> exposed(SetType type) {
    List<SetType> exposed = components(type);
    for (Clause clause : types.arrows().clauses(type)) {
      exposed.addAll(clause.lefts());
      for (Arrows.Region region : types.arrows().regions(types.any(), clause.lefts())) {
        exposed.add(
            types.intersectAll(
                region.inside().stream().map(i -> clause.positives().get(i).right()).toList()));
      }
    }
    for (Constructor kind : Constructor.CELLS) {
      exposed.add(types.cells().read(type, kind));
    }
    return exposed;
  }

  /** Whether the type tells pairs and records apart only by their top few levels. */
  public boolean isShallow(SetType type, int levels) {
    Set<SetType> level = Set.of(type);
    for (int depth = 0; depth <= levels && !level.isEmpty(); depth++) {
      Set<SetType> next = new HashSet<>();
      for (SetType each : level) {
        next.addAll(types.of(Constructor.PAIR, each.diagram(Constructor.PAIR)).parts());
        next.addAll(types.of(Constructor.RECORD, each.diagram(Constructor.RECORD)).parts());
      }
      level = next;
    }
    return level.isEmpty();
  }

  private static boolean reaches(
      SetType type, Function<SetType, List<SetType>> successors, Predicate<SetType> isWanted) {
    Deque<SetType> waiting = new ArrayDeque<>(List.of(type));
    Set<SetType> seen = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      SetType next = waiting.pop();
      if (isWanted.test(next)) {
        return true;
      }
      for (SetType part : successors.apply(next)) {
        if (seen.add(part)) {
          waiting.push(part);
        }
      }
    }
    return false;
  }
}
