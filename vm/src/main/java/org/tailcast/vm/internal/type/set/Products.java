package org.tailcast.vm.internal.type.set;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Pair;

/** The pairs of a type, as a union of rectangles. */
public final class Products {
  private final SetTypes types;

  Products(SetTypes types) {
    this.types = types;
  }

  public List<Rectangle> rectangles(SetType type) {
    if (type.diagram(Constructor.PAIR) == Diagram.NONE) {
      return List.of();
    }
    if (type.rectangles == null) {
      Map<SetType, List<SetType>> firstsBySecond = new LinkedHashMap<>();
      new Search(
              rectangle -> {
                firstsBySecond
                    .computeIfAbsent(rectangle.second(), unused -> new ArrayList<>())
                    .add(rectangle.first());
                return false;
              })
          .walk(type.diagram(Constructor.PAIR), types.any(), types.any());
      List<Rectangle> rectangles = new ArrayList<>();
      firstsBySecond.forEach(
          (second, firsts) -> rectangles.add(new Rectangle(types.unionAll(firsts), second)));
      type.rectangles = List.copyOf(rectangles);
    }
    return type.rectangles;
  }

  /** The first projection of the pairs of a type. */
  public SetType first(SetType type) {
    return types.unionAll(rectangles(type).stream().map(Rectangle::first).toList());
  }

  public SetType second(SetType type) {
    return types.unionAll(rectangles(type).stream().map(Rectangle::second).toList());
  }

  /** The pairs as they were written, without the clauses that are empty. */
  public List<Clause> clauses(SetType type) {
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : types.clauses(type.diagram(Constructor.PAIR))) {
      Search search = new Search(rectangle -> true);
      search.negatives.addAll(clause.negatives());
      Rectangle bound = bound(clause);
      if (search.walk(Diagram.ALL, bound.first(), bound.second())) {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  /** The intersection of the positive literals of a clause. */
  public Rectangle bound(Clause clause) {
    SetType first = types.any();
    SetType second = types.any();
    for (Literal literal : clause.positives()) {
      first = types.intersect(first, literal.left());
      second = types.intersect(second, literal.right());
    }
    return new Rectangle(first, second);
  }

  @Nullable Object example(SetType type) {
    if (type.diagram(Constructor.PAIR) == Diagram.NONE) {
      return null;
    }
    List<Rectangle> found = new ArrayList<>();
    if (!new Search(found::add).walk(type.diagram(Constructor.PAIR), types.any(), types.any())) {
      return null;
    }
    return Pair.of(
        Objects.requireNonNull(found.get(0).first().example),
        Objects.requireNonNull(found.get(0).second().example));
  }

  /** Visits rectangles until the visitor says that it has seen enough. */
  private final class Search {
    private final Predicate<Rectangle> isEnough;
    private final Deque<Literal> negatives = new ArrayDeque<>();

    Search(Predicate<Rectangle> isEnough) {
      this.isEnough = isEnough;
    }

    boolean walk(Diagram diagram, SetType first, SetType second) {
      types.budget.spend(1);
      if (diagram == Diagram.NONE || types.isEmpty(first) || types.isEmpty(second)) {
        return false;
      }
      if (diagram == Diagram.ALL) {
        return cut(first, second, holes(first), 0);
      }
      Literal literal = diagram.literal;
      if (diagram.yes != Diagram.NONE
          && walk(
              diagram.yes,
              types.intersect(first, literal.left()),
              types.intersect(second, literal.right()))) {
        return true;
      }
      if (walk(diagram.either, first, second)) {
        return true;
      }
      negatives.addLast(literal);
      boolean stopped = walk(diagram.no, first, second);
      negatives.removeLast();
      return stopped;
    }

    /** The negative literals that can matter, merged where they have one second component. */
    private List<Rectangle> holes(SetType first) {
      Map<SetType, List<SetType>> firstsBySecond = new LinkedHashMap<>();
      for (Literal literal : negatives) {
        // Only a plain miss is left out. One that rests on an assumption must still be cut away.
        if (types.intersect(first, literal.left()) != types.empty()) {
          firstsBySecond
              .computeIfAbsent(literal.right(), unused -> new ArrayList<>())
              .add(literal.left());
        }
      }
      List<Rectangle> holes = new ArrayList<>();
      firstsBySecond.forEach(
          (second, firsts) -> holes.add(new Rectangle(types.unionAll(firsts), second)));
      return holes;
    }

    /** {@code (l * r) \ (a * b)} is {@code (l \ a) * r | (l & a) * (r \ b)}. */
    private boolean cut(SetType first, SetType second, List<Rectangle> holes, int from) {
      int next = from;
      while (next < holes.size()
          && (first.plainlyMisses(holes.get(next).first())
              || second.plainlyMisses(holes.get(next).second()))) {
        next++;
      }
      types.budget.spend(1 + (next - from) / 16);
      if (types.isEmpty(first) || types.isEmpty(second)) {
        return false;
      }
      if (next == holes.size()) {
        return isEnough.test(new Rectangle(first, second));
      }
      Rectangle hole = holes.get(next);

      return cut(types.subtract(first, hole.first()), second, holes, next + 1)
          || cut(
              types.intersect(first, hole.first()),
              types.subtract(second, hole.second()),
              holes,
              next + 1);
    }
  }
}
