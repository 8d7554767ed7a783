package org.tailcast.vm.internal.type.set;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Unit;

/** The records of a type, as a union of boxes. */
public final class Records {
  private final SetTypes types;
  private final Map<Literal, Box> written = new HashMap<>();

  Records(SetTypes types) {
    this.types = types;
  }

  /** None of them is empty. */
  public List<Box> boxes(SetType type) {
    if (type.diagram(Constructor.RECORD) == Diagram.NONE) {
      return List.of();
    }
    if (type.boxes == null) {
      List<Box> boxes = new ArrayList<>();
      new Search(box -> !boxes.add(box)).walk(type.diagram(Constructor.RECORD), Box.ANY);
      type.boxes = List.copyOf(boxes);
    }
    return type.boxes;
  }

  /** What a box says of any label. */
  public Box.Field field(Box box, String label) {
    Box.Field listed = box.find(label);
    return listed != null
        ? listed
        : new Box.Field(box.rest() == Box.Rest.CLOSED ? types.empty() : types.any(), true);
  }

  /** What the records of a type can hold at a label. */
  public SetType select(SetType type, String label) {
    List<SetType> held = new ArrayList<>();
    for (Box box : boxes(type)) {
      held.add(field(box, label).type());
    }
    return types.unionAll(held);
  }

  /** The records as they were written, without the clauses that are empty. */
  public List<Clause> clauses(SetType type) {
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : types.clauses(type.diagram(Constructor.RECORD))) {
      Search search = new Search(box -> true);
      search.negatives.addAll(clause.negatives());
      Box bound = bound(clause);
      if (bound != null && search.walk(Diagram.ALL, bound)) {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  /** The intersection of the positive literals of a clause; null if that is empty. */
  public @Nullable Box bound(Clause clause) {
    Box bound = Box.ANY;
    for (Literal literal : clause.positives()) {
      bound = bound == null ? null : intersect(bound, box(literal));
    }
    return bound;
  }

  public Box box(Literal literal) {
    Box box = written.get(literal);
    if (box == null) {
      Signature signature = literal.signature;
      List<Box.Field> fields = new ArrayList<>();
      for (int i = 0; i < literal.nodes.size(); i++) {
        fields.add(new Box.Field(literal.nodes.get(i).type(), signature.isOptional(i)));
      }
      box =
          new Box(signature.labels(), fields, signature.isOpen() ? Box.Rest.OPEN : Box.Rest.CLOSED);
      written.put(literal, box);
    }
    return box;
  }

  /** Of two boxes that are open or closed; null if they share no record. */
  public @Nullable Box intersect(Box left, Box right) {
    if (plainlyMisses(left, right)) {
      return null;
    }
    List<String> labels = labelsOf(List.of(left, right));
    List<Box.Field> fields = new ArrayList<>();
    for (String label : labels) {
      Box.Field both = intersect(field(left, label), field(right, label));
      if (isEmpty(both)) {
        return null;
      }
      fields.add(both);
    }
    return new Box(labels, fields, left.rest() == Box.Rest.CLOSED ? left.rest() : right.rest());
  }

  Box.Field intersect(Box.Field left, Box.Field right) {
    return new Box.Field(
        types.intersect(left.type(), right.type()), left.mayBeAbsent() && right.mayBeAbsent());
  }

  Box.Field subtract(Box.Field left, Box.Field right) {
    return new Box.Field(
        types.subtract(left.type(), right.type()), left.mayBeAbsent() && !right.mayBeAbsent());
  }

  boolean isEmpty(Box.Field field) {
    return !field.mayBeAbsent() && types.isEmpty(field.type());
  }

  private List<String> labelsOf(List<Box> boxes) {
    Set<String> labels = new TreeSet<>();
    for (Box box : boxes) {
      labels.addAll(box.labels());
      types.budget.spend(1 + box.labels().size() / 8);
    }
    return List.copyOf(labels);
  }

  /** True only of disjoint boxes, and without any assumption. */
  private boolean plainlyMisses(Box left, Box right) {
    return left.labels().size() <= right.labels().size()
        ? missesAField(left, right) || missesAField(right, left)
        : missesAField(right, left) || missesAField(left, right);
  }

  private boolean missesAField(Box box, Box other) {
    for (int i = 0; i < box.labels().size(); i++) {
      Box.Field mine = box.fields().get(i);
      if (!mine.mayBeAbsent()
          && mine.type().plainlyMisses(field(other, box.labels().get(i)).type())) {
        return true;
      }
    }
    return false;
  }

  @Nullable Object example(SetType type) {
    List<Box> found = new ArrayList<>();
    if (!new Search(found::add).walk(type.diagram(Constructor.RECORD), Box.ANY)) {
      return null;
    }
    Box box = found.get(0);
    Map<String, Object> fields = new TreeMap<>();
    for (int i = 0; i < box.labels().size(); i++) {
      if (!box.fields().get(i).mayBeAbsent()) {
        fields.put(box.labels().get(i), Objects.requireNonNull(box.fields().get(i).type().example));
      }
    }
    if (box.rest() == Box.Rest.MORE) {
      String label = "other";
      while (box.find(label) != null) {
        label += "'";
      }
      fields.put(label, Unit.VALUE);
    }
    return new Example.Fields(fields);
  }

  /** Visits boxes until the visitor says that it has seen enough. */
  private final class Search {
    private final Predicate<Box> isEnough;
    private final Deque<Literal> negatives = new ArrayDeque<>();

    Search(Predicate<Box> isEnough) {
      this.isEnough = isEnough;
    }

    boolean walk(Diagram diagram, Box box) {
      types.budget.spend(1);
      if (diagram.isLeaf()) {
        return diagram == Diagram.ALL && cut(box);
      }
      Box inside = diagram.yes == Diagram.NONE ? null : intersect(box, box(diagram.literal));
      if ((inside != null && walk(diagram.yes, inside)) || walk(diagram.either, box)) {
        return true;
      }
      negatives.addLast(diagram.literal);
      boolean stopped = walk(diagram.no, box);
      negatives.removeLast();
      return stopped;
    }

    /** Lists the labels of every hole in the box first, so that its rest means one thing. */
    private boolean cut(Box box) {
      List<Box> all = new ArrayList<>(List.of(box));
      types.budget.spend(negatives.size() / 8);
      for (Literal literal : negatives) {
        if (!plainlyMisses(box, box(literal))) {
          all.add(box(literal));
        }
      }
      List<String> labels = labelsOf(all);
      List<Box.Field> fields = new ArrayList<>();
      for (String label : labels) {
        fields.add(field(box, label));
      }
      return cut(new Box(labels, fields, box.rest()), all, 1);
    }

    /**
     * A box less a hole is, for each field, what agrees with the hole up to it and differs there.
     */
    private boolean cut(Box box, List<Box> holes, int from) {
      int next = from;
      while (next < holes.size() && isOutside(box, holes.get(next))) {
        next++;
      }
      types.budget.spend(1 + box.labels().size() * (1 + next - from) / 16);
      if (next == holes.size()) {
        return isEnough.test(box);
      }
      Box hole = holes.get(next);
      List<Box.Field> fields = new ArrayList<>(box.fields());
      for (int i = 0; i < fields.size(); i++) {
        Box.Field mine = fields.get(i);
        Box.Field theirs = field(hole, box.labels().get(i));
        fields.set(i, subtract(mine, theirs));
        if (!isEmpty(fields.get(i))
            && cut(new Box(box.labels(), List.copyOf(fields), box.rest()), holes, next + 1)) {
          return true;
        }
        fields.set(i, intersect(mine, theirs));
        if (isEmpty(fields.get(i))) {
          return false;
        }
      }
      return box.rest() == Box.Rest.OPEN
          && hole.rest() == Box.Rest.CLOSED
          && cut(new Box(box.labels(), fields, Box.Rest.MORE), holes, next + 1);
    }

    private boolean isOutside(Box box, Box hole) {
      return (box.rest() == Box.Rest.MORE && hole.rest() == Box.Rest.CLOSED)
          || missesAField(hole, box)
          || missesAField(box, hole);
    }
  }
}
