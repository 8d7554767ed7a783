package org.tailcast.vm.internal.type.set;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.Numbers;

/** The types of one compilation or one run: their constructors, connectives and subtyping. */
public final class SetTypes {
  final Budget budget = new Budget();
  final Diagrams diagrams = new Diagrams(budget);
  private final Map<List<Object>, SetType> interned = new HashMap<>();
  private final Emptiness emptiness = new Emptiness(this);
  private final Products products = new Products(this);
  private final Arrows arrows = new Arrows(this);
  private final SetType empty = of(Intervals.NONE, Members.NONE, Diagram.NONE, Diagram.NONE);
  private final SetType any = of(Intervals.ALL, Members.ALL, Diagram.ALL, Diagram.ALL);
  private int nodes;

  /** Gives the work that follows a whole budget. Past it, any method throws a {@link Rejection}. */
  public void beginQuery() {
    budget.reset();
    diagrams.trim();
  }

  public Products products() {
    return products;
  }

  public Arrows arrows() {
    return arrows;
  }

  public SetType empty() {
    return empty;
  }

  public SetType any() {
    return any;
  }

  /** Both ends are included, and null is no bound. */
  public SetType integers(@Nullable BigInteger least, @Nullable BigInteger greatest) {
    return of(Intervals.of(least, greatest), Members.NONE, Diagram.NONE, Diagram.NONE);
  }

  public SetType all(Sort sort) {
    return of(sort, Members.ALL);
  }

  public SetType allPairs() {
    return ofPairs(Diagram.ALL);
  }

  public SetType allFunctions() {
    return ofArrows(Diagram.ALL);
  }

  public SetType singleton(Object constant) {
    Sort sort = Sort.of(constant);
    if (sort == null) {
      return integers(Numbers.big(constant), Numbers.big(constant));
    }
    return of(sort, sort == Sort.UNIT ? Members.ALL : Members.only(Sort.key(constant)));
  }

  /** A node to fill before any question is asked about a type that uses it. */
  public Node newNode() {
    return new Node(nodes++);
  }

  public Node node(SetType type) {
    if (type.node == null) {
      newNode().fill(type);
    }
    return Objects.requireNonNull(type.node);
  }

  public SetType pair(Node first, Node second) {
    return ofPairs(diagrams.of(first, second));
  }

  public SetType pair(SetType first, SetType second) {
    return pair(node(first), node(second));
  }

  public SetType arrow(Node domain, Node result) {
    return ofArrows(diagrams.of(domain, result));
  }

  public SetType arrow(SetType domain, SetType result) {
    return arrow(node(domain), node(result));
  }

  public SetType union(SetType left, SetType right) {
    return left == empty || left == right
        ? right
        : right == empty ? left : combine(Connective.UNION, left, right);
  }

  public SetType intersect(SetType left, SetType right) {
    if (left.plainlyMisses(right)) {
      return empty;
    }
    return left == any || left == right
        ? right
        : right == any ? left : combine(Connective.INTERSECTION, left, right);
  }

  public SetType subtract(SetType left, SetType right) {
    if (left.plainlyMisses(right)) {
      return left;
    }
    return left == right || right == any ? empty : combine(Connective.DIFFERENCE, left, right);
  }

  public SetType negate(SetType type) {
    return subtract(any, type);
  }

  /** By halves, since adding one at a time to a large set takes quadratic time. */
  public SetType unionAll(List<SetType> types) {
    if (types.size() < 2) {
      return types.isEmpty() ? empty : types.get(0);
    }
    int half = types.size() / 2;
    return union(unionAll(types.subList(0, half)), unionAll(types.subList(half, types.size())));
  }

  public SetType intersectAll(List<SetType> types) {
    if (types.size() < 2) {
      return types.isEmpty() ? any : types.get(0);
    }
    int half = types.size() / 2;
    return intersect(
        intersectAll(types.subList(0, half)), intersectAll(types.subList(half, types.size())));
  }

  public boolean isEmpty(SetType type) {
    return example(type) == null;
  }

  /** A value of the type, or null if it is empty. In it, a function is a {@link SomeFunction}. */
  public @Nullable Object example(SetType type) {
    return emptiness.example(type);
  }

  public boolean isSubtype(SetType left, SetType right) {
    return isEmpty(subtract(left, right));
  }

  public boolean areEquivalent(SetType left, SetType right) {
    return isSubtype(left, right) && isSubtype(right, left);
  }

  public boolean overlap(SetType left, SetType right) {
    return !isEmpty(intersect(left, right));
  }

  /** Whether a value of this type can be, or hold, a function. */
  public boolean admitsFunctions(SetType type) {
    Deque<SetType> waiting = new ArrayDeque<>(List.of(type));
    Set<SetType> seen = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      SetType next = waiting.pop();
      if (overlap(next, allFunctions())) {
        return true;
      }
      for (Rectangle rectangle : products.rectangles(next)) {
        for (SetType part : List.of(rectangle.first(), rectangle.second())) {
          if (seen.add(part)) {
            waiting.push(part);
          }
        }
      }
    }
    return false;
  }

  /** The paths of a diagram, empty or not. */
  List<Clause> clauses(Diagram diagram) {
    List<Clause> clauses = new ArrayList<>();
    collect(diagram, new ArrayDeque<>(), new ArrayDeque<>(), clauses);
    return clauses;
  }

  private void collect(
      Diagram diagram, Deque<Literal> positives, Deque<Literal> negatives, List<Clause> clauses) {
    budget.spend(1);
    if (diagram == Diagram.ALL) {
      budget.spend(positives.size() + negatives.size());
      clauses.add(new Clause(List.copyOf(positives), List.copyOf(negatives)));
    } else if (diagram != Diagram.NONE) {
      positives.addLast(diagram.literal);
      collect(diagram.yes, positives, negatives, clauses);
      positives.removeLast();
      collect(diagram.either, positives, negatives, clauses);
      negatives.addLast(diagram.literal);
      collect(diagram.no, positives, negatives, clauses);
      negatives.removeLast();
    }
  }

  private SetType combine(Connective connective, SetType left, SetType right) {
    budget.spend(2);
    Members[] members = new Members[left.members.length];
    for (int i = 0; i < members.length; i++) {
      members[i] = left.members[i].combine(connective, right.members[i]);
    }
    return intern(
        left.integers.combine(connective, right.integers),
        members,
        diagrams.combine(connective, left.pairs, right.pairs),
        diagrams.combine(connective, left.arrows, right.arrows));
  }

  SetType ofPairs(Diagram pairs) {
    return of(Intervals.NONE, Members.NONE, pairs, Diagram.NONE);
  }

  SetType ofArrows(Diagram functions) {
    return of(Intervals.NONE, Members.NONE, Diagram.NONE, functions);
  }

  private SetType of(Sort sort, Members set) {
    Members[] members = empty.members.clone();
    members[sort.index()] = set;
    return intern(Intervals.NONE, members, Diagram.NONE, Diagram.NONE);
  }

  private SetType of(Intervals integers, Members each, Diagram pairs, Diagram functions) {
    Members[] members = new Members[Sort.ALL.size()];
    Arrays.fill(members, each);
    return intern(integers, members, pairs, functions);
  }

  private SetType intern(Intervals integers, Members[] members, Diagram pairs, Diagram functions) {
    List<Object> key = Arrays.asList(integers, Arrays.asList(members), pairs, functions);
    SetType type = interned.get(key);
    if (type == null) {
      budget.spend(10);
      type = new SetType(integers, members, pairs, functions);
      interned.put(key, type);
    }
    return type;
  }
}
