package org.tailcast.conformance.sets;

import static org.tailcast.conformance.sets.StaticType.ANY;
import static org.tailcast.conformance.sets.StaticType.EMPTY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.sets.StaticType.Field;
import org.tailcast.conformance.sets.StaticType.Fields;
import org.tailcast.conformance.sets.StaticType.Interval;
import org.tailcast.conformance.sets.StaticType.Pair;

/** Decides whether a type is empty, and takes types apart. It remembers its answers. */
public final class Subtyping {
  public static final String OTHER_LABELS = "";

  private final Set<StaticType> inhabited = new HashSet<>();
  private final Set<StaticType> empty = new HashSet<>();

  /** The members of {@code empty}, in the order in which they were assumed. */
  private final List<StaticType> trail = new ArrayList<>();

  public boolean isSubtype(StaticType source, StaticType target) {
    return isEmpty(source.minus(target));
  }

  public boolean areEquivalent(StaticType one, StaticType other) {
    return isSubtype(one, other) && isSubtype(other, one);
  }

  public boolean overlap(StaticType one, StaticType other) {
    return !isEmpty(one.and(other));
  }

  /** Values are finite, so a type is assumed empty while a value of it is sought. */
  public boolean isEmpty(StaticType type) {
    if (inhabited.contains(type)) {
      return false;
    } else if (!empty.add(type)) {
      return true;
    }
    int mark = trail.size();
    trail.add(type);
    if (Arrays.stream(Kind.values())
        .allMatch(kind -> Clause.of(type, kind).stream().allMatch(each -> isEmpty(each, kind)))) {
      return true;
    }
    // Whatever was found empty since may rest on the false assumption.
    List<StaticType> withdrawn = trail.subList(mark, trail.size());
    withdrawn.forEach(empty::remove);
    withdrawn.clear();
    inhabited.add(type);
    return false;
  }

  private boolean isEmpty(Clause clause, Kind kind) {
    return switch (kind) {
      case INT -> hasNoInteger(clause.positives(Interval.class), clause.negatives(Interval.class));
      // There are always more constants than a clause excludes, and it excludes none that it names.
      case FLOAT, STRING, CHAR, ATOM, UNIT -> clause.positives().size() > 1;
      case PAIR -> rectangles(clause).isEmpty();
      case RECORD -> boxes(clause, Set.of()).isEmpty();
      // One cell can have two views, so no two contents exclude each other.
      case REF, ARRAY ->
          clause.negatives(Cell.class).stream()
              .anyMatch(
                  excluded ->
                      clause.positives(Cell.class).stream()
                          .anyMatch(cell -> areEquivalent(cell.content(), excluded.content())));
      case FUNCTION ->
          clause.negatives(Arrow.class).stream()
              .anyMatch(excluded -> imply(clause.positives(Arrow.class), excluded));
    };
  }

  /** Membership changes only at the end of an interval, so those and their neighbours decide. */
  private static boolean hasNoInteger(List<Interval> positives, List<Interval> negatives) {
    Stream<BigInteger> ends =
        Stream.concat(positives.stream(), negatives.stream())
            .flatMap(interval -> Stream.of(interval.least(), interval.greatest()))
            .filter(Objects::nonNull)
            .flatMap(end -> Stream.of(end.subtract(BigInteger.ONE), end, end.add(BigInteger.ONE)));
    return Stream.concat(Stream.of(BigInteger.ZERO), ends)
        .noneMatch(
            number ->
                positives.stream().allMatch(interval -> interval.holds(number))
                    && negatives.stream().noneMatch(interval -> interval.holds(number)));
  }

  /** The pairs of a type, as a union of products that are not empty. */
  public List<Pair> rectangles(StaticType type) {
    return Clause.of(type, Kind.PAIR).stream().flatMap(each -> rectangles(each).stream()).toList();
  }

  private List<Pair> rectangles(Clause clause) {
    Pair whole = ANY.times(ANY);
    for (Pair pair : clause.positives(Pair.class)) {
      whole = whole.first().and(pair.first()).times(whole.second().and(pair.second()));
    }
    return subtract(whole, clause.negatives(Pair.class));
  }

  private List<Pair> subtract(Pair pair, List<Pair> excluded) {
    if (isEmpty(pair.first()) || isEmpty(pair.second())) {
      return List.of();
    } else if (excluded.isEmpty()) {
      return List.of(pair);
    }
    Pair next = excluded.get(0);
    return Stream.of(
            pair.first().minus(next.first()).times(pair.second()),
            pair.first().and(next.first()).times(pair.second().minus(next.second())))
        .flatMap(part -> subtract(part, excluded.subList(1, excluded.size())).stream())
        .toList();
  }

  /**
   * The records of a type, as a union of products that are not empty. Each has a field for every
   * one of the labels, and {@link #OTHER_LABELS} stands for all that it does not name.
   */
  public List<Map<String, Field>> boxes(StaticType type, Set<String> labels) {
    return Clause.of(type, Kind.RECORD).stream()
        .flatMap(clause -> boxes(clause, labels).stream())
        .toList();
  }

  private List<Map<String, Field>> boxes(Clause clause, Set<String> wanted) {
    Set<String> labels = new TreeSet<>(wanted);
    labels.add(OTHER_LABELS);
    Stream.concat(clause.positives(Fields.class).stream(), clause.negatives(Fields.class).stream())
        .forEach(record -> labels.addAll(record.listed().keySet()));
    Map<String, Field> whole = new TreeMap<>();
    for (String label : labels) {
      whole.put(
          label,
          clause.positives(Fields.class).stream()
              .map(record -> record.at(label))
              .reduce(new Field(ANY, true), Field::and));
    }
    return subtract(whole, clause.negatives(Fields.class));
  }

  private List<Map<String, Field>> subtract(Map<String, Field> box, List<Fields> excluded) {
    if (box.values().stream().anyMatch(field -> !field.isOptional() && isEmpty(field.type()))) {
      return List.of();
    } else if (excluded.isEmpty()) {
      return List.of(box);
    }
    List<Map<String, Field>> parts = new ArrayList<>();
    Map<String, Field> within = new TreeMap<>(box);
    for (String label : box.keySet()) {
      Map<String, Field> part = new TreeMap<>(within);
      part.put(label, box.get(label).minus(excluded.get(0).at(label)));
      parts.addAll(subtract(part, excluded.subList(1, excluded.size())));
      within.put(label, box.get(label).and(excluded.get(0).at(label)));
    }
    return parts;
  }

  /** The values of one kind in a type, as a union of clauses that are not empty. */
  public List<Clause> clauses(StaticType type, Kind kind) {
    return Clause.of(type, kind).stream().filter(clause -> !isEmpty(clause, kind)).toList();
  }

  public List<Clause> functions(StaticType type) {
    return clauses(type, Kind.FUNCTION);
  }

  private boolean imply(List<Arrow> arrows, Arrow conclusion) {
    return isSubtype(conclusion.domain(), domain(arrows))
        && isSubtype(result(arrows, conclusion.domain()), conclusion.result());
  }

  /** What a function with all these arrows accepts. */
  public static StaticType domain(List<Arrow> arrows) {
    return StaticType.union(arrows.stream().map(Arrow::domain).toList());
  }

  /** Whenever a proper subset of the arrows misses an argument, the others may all apply. */
  public StaticType result(List<Arrow> arrows, StaticType arguments) {
    StaticType union = EMPTY;
    for (int subset = 0; subset < (1 << arrows.size()) - 1; subset++) {
      StaticType covered = EMPTY;
      StaticType promised = ANY;
      for (int i = 0; i < arrows.size(); i++) {
        if ((subset >> i & 1) == 1) {
          covered = covered.or(arrows.get(i).domain());
        } else {
          promised = promised.and(arrows.get(i).result());
        }
      }
      if (!isSubtype(arguments, covered) && !isSubtype(promised, union)) {
        union = union.or(promised);
      }
    }
    return union;
  }
}
