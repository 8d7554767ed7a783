package org.tailcast.vm.internal.type.set;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Numbers;

/** The types of one compilation or one run: their constructors, connectives and subtyping. */
public final class SetTypes {
  final Budget budget = new Budget();
  final Diagrams diagrams = new Diagrams(budget);
  private final Map<KindsKey, SetType> interned = new HashMap<>();
  private final Map<List<Object>, SetType> splits = new HashMap<>();
  private final Emptiness emptiness = new Emptiness(this);
  private final Products products = new Products(this);
  private final Arrows arrows = new Arrows(this);
  private final Records records = new Records(this);
  private final Cells cells = new Cells(this);
  private final Contents contents = new Contents(this);
  private final Variables variables = new Variables(this);
  private final SetType empty = uniform(Intervals.NONE, Intervals.NONE, Members.NONE, Diagram.NONE);
  private final SetType any =
      uniform(Intervals.ALL, Intervals.CHARACTERS, Members.ALL, Diagram.ALL);
  private final Map<Constructor, SetType> wholeKinds = new EnumMap<>(Constructor.class);
  private int nodes;
  private int variableCount;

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

  public Records records() {
    return records;
  }

  public Cells cells() {
    return cells;
  }

  public Variables variables() {
    return variables;
  }

  public Contents contents() {
    return contents;
  }

  /** Does work that can be done without, and gives null if it takes more than some steps. */
  public <T> @Nullable T within(int steps, Supplier<T> work) {
    return budget.within(steps, work);
  }

  /** Counts the steps of a search that is made outside the engine. */
  public void spend(int steps) {
    budget.spend(steps);
  }

  public SetType empty() {
    return empty;
  }

  public SetType any() {
    return any;
  }

  /** Both ends are included, and null is no bound. */
  public SetType integers(@Nullable BigInteger least, @Nullable BigInteger greatest) {
    return intern(Intervals.of(least, greatest), Intervals.NONE, empty.members, empty.diagrams);
  }

  /** By code point, likewise. */
  public SetType characters(@Nullable BigInteger least, @Nullable BigInteger greatest) {
    Intervals codes =
        Intervals.CHARACTERS.combine(Connective.INTERSECTION, Intervals.of(least, greatest));
    return intern(Intervals.NONE, codes, empty.members, empty.diagrams);
  }

  public SetType all(Sort sort) {
    return of(sort, Members.ALL);
  }

  public SetType all(Constructor kind) {
    SetType all = wholeKinds.get(kind);
    if (all == null) {
      all = of(kind, Diagram.ALL);
      wholeKinds.put(kind, all);
    }
    return all;
  }

  public SetType allPairs() {
    return all(Constructor.PAIR);
  }

  public SetType allFunctions() {
    return all(Constructor.ARROW);
  }

  /** The functions and the cells: the values that a test cannot look into. */
  public SetType opaque() {
    return union(allFunctions(), union(all(Constructor.REF), all(Constructor.ARRAY)));
  }

  public SetType singleton(Object constant) {
    if (constant instanceof CodePoint character) {
      BigInteger code = BigInteger.valueOf(character.code());
      return characters(code, code);
    }
    Sort sort = Sort.of(constant);
    if (sort == null) {
      return integers(Numbers.big(constant), Numbers.big(constant));
    }
    return of(sort, sort == Sort.UNIT ? Members.ALL : Members.only(Sort.key(constant)));
  }

  public TypeVariable newVariable() {
    return new TypeVariable(variableCount++);
  }

  public SetType variable(TypeVariable variable) {
    return split(variable, any, empty);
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
    return of(Constructor.PAIR, diagrams.of(List.of(first, second), Signature.NONE));
  }

  public SetType pair(SetType first, SetType second) {
    return pair(node(first), node(second));
  }

  public SetType arrow(Node domain, Node result) {
    return of(Constructor.ARROW, diagrams.of(List.of(domain, result), Signature.NONE));
  }

  public SetType arrow(SetType domain, SetType result) {
    return arrow(node(domain), node(result));
  }

  /** The fields are in the order of the labels. */
  public SetType record(Signature signature, List<Node> fields) {
    return fields.isEmpty() && signature.isOpen()
        ? all(Constructor.RECORD)
        : of(Constructor.RECORD, diagrams.of(List.copyOf(fields), signature));
  }

  /** The records that have this field, and perhaps others. */
  public SetType withField(String label, SetType type) {
    return record(new Signature(new TreeMap<>(Map.of(label, false)), true), List.of(node(type)));
  }

  /** The constants, these other values, and the pairs and records of such, as a cast reads them. */
  public SetType treesOf(SetType leaves) {
    Node self = newNode();
    SetType constants = negate(union(opaque(), union(allPairs(), all(Constructor.RECORD))));
    Signature anyLabels = new Signature(new TreeMap<>(Map.of(Signature.OTHERS, true)), true);
    self.fill(
        unionAll(List.of(constants, leaves, pair(self, self), record(anyLabels, List.of(self)))));
    return self.type();
  }

  public SetType cell(Constructor kind, Node content) {
    return of(kind, diagrams.of(List.of(content), Signature.NONE));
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

  /** A value of the type, or null if it is empty. It may be or hold an {@link Example}. */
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
    TypeVariable mine = left.variable();
    TypeVariable theirs = right.variable();
    TypeVariable oldest = mine == null || (theirs != null && theirs.id < mine.id) ? theirs : mine;
    if (oldest == null) {
      return combineKinds(connective, left, right);
    }
    return split(
        oldest,
        apply(connective, left.given(oldest, true), right.given(oldest, true)),
        apply(connective, left.given(oldest, false), right.given(oldest, false)));
  }

  private SetType apply(Connective connective, SetType left, SetType right) {
    return switch (connective) {
      case UNION -> union(left, right);
      case INTERSECTION -> intersect(left, right);
      case DIFFERENCE -> subtract(left, right);
    };
  }

  private SetType combineKinds(Connective connective, SetType left, SetType right) {
    Members[] members = new Members[left.members.length];
    for (int i = 0; i < members.length; i++) {
      members[i] = left.members[i].combine(connective, right.members[i]);
    }
    Diagram[] parts = new Diagram[left.diagrams.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = diagrams.combine(connective, left.diagrams[i], right.diagrams[i]);
    }
    return intern(
        left.integers.combine(connective, right.integers),
        left.characters.combine(connective, right.characters),
        members,
        parts);
  }

  SetType split(TypeVariable variable, SetType inside, SetType outside) {
    if (inside == outside) {
      return inside;
    }
    List<Object> key = List.of(variable, inside, outside);
    SetType type = splits.get(key);
    if (type == null) {
      budget.spend(10);
      SetType both = combineKinds(Connective.UNION, inside, outside);
      SetType.Split split = new SetType.Split(variable, inside, outside);
      type = new SetType(both.integers, both.characters, both.members, both.diagrams, split);
      splits.put(key, type);
    }
    return type;
  }

  SetType of(Constructor kind, Diagram diagram) {
    Diagram[] parts = empty.diagrams.clone();
    parts[kind.index()] = diagram;
    return intern(Intervals.NONE, Intervals.NONE, empty.members, parts);
  }

  private SetType of(Sort sort, Members set) {
    Members[] members = empty.members.clone();
    members[sort.index()] = set;
    return intern(Intervals.NONE, Intervals.NONE, members, empty.diagrams);
  }

  private SetType uniform(Intervals integers, Intervals characters, Members each, Diagram diagram) {
    Members[] members = new Members[Sort.ALL.size()];
    Arrays.fill(members, each);
    Diagram[] parts = new Diagram[Constructor.ALL.size()];
    Arrays.fill(parts, diagram);
    return intern(integers, characters, members, parts);
  }

  SetType intern(Intervals integers, Intervals characters, Members[] members, Diagram[] parts) {
    KindsKey key = new KindsKey(integers, characters, members, parts);
    SetType type = interned.get(key);
    if (type == null) {
      budget.spend(10);
      Intervals codes = characters.equals(Intervals.CHARACTERS) ? Intervals.CHARACTERS : characters;
      type = new SetType(integers, codes, members, parts, null);
      interned.put(key, type);
    }
    return type;
  }
}
