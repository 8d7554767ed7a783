package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Records;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Shape;

/** Finds the part of a value that keeps it from fitting a type, and the way to it. */
final class Culprit {
  /** A longer way is shown by its two ends. */
  private static final int MOST_STEPS = 8;

  private final SetCasts system;
  private final List<String> steps = new ArrayList<>();
  private Object value;
  private CheckedType wanted;

  /** What is wrong with the labels of the value, if it is a record and that is its fault. */
  private @Nullable String wrongLabel;

  private Culprit(SetCasts system, Object value, CheckedType wanted) {
    this.system = system;
    this.value = value;
    this.wanted = wanted;
  }

  /** Null if the fault is in no part, but in the value as a whole. */
  static @Nullable Note find(SetCasts system, Object value, CheckedType wanted) {
    Culprit culprit = new Culprit(system, value, wanted);
    boolean hasMoved = true;
    while (hasMoved) {
      RecordValue record = RecordValue.behind(culprit.value);
      hasMoved = record != null ? culprit.enterField(record) : culprit.enterItem();
    }
    return culprit.steps.isEmpty() && culprit.wrongLabel == null
        ? null
        : new Note(culprit.toString(), null);
  }

  /** Pairs that nest to the right are one list or tuple, as they print. */
  private boolean enterItem() {
    long item = 1;
    for (Pair pair = Pair.behind(value); pair != null; pair = Pair.behind(value), item++) {
      CheckedType.Pairs pairs = wanted.pairs();
      if (pairs.firsts.length == 0) {
        break;
      }
      if (!fitsAny(pair.first, pairs.firsts)) {
        system.sets.beginQuery();
        value = pair.first;
        wanted = system.fit(system.sets.products().first(wanted.type));
        return steps.add("item " + item);
      }
      value = pair.second;
      wanted = wanted.secondRule().select(pair.first);
    }
    boolean isItem = Pair.behind(value) == null && !Atoms.NIL.equals(value);
    return item > 1 && steps.add(isItem ? "item " + item : "what follows item " + (item - 1));
  }

  /** Each field in turn rules out some boxes. Tags go first, as they say which one was meant. */
  private boolean enterField(RecordValue record) {
    system.sets.beginQuery();
    Records records = system.sets.records();
    List<Box> all = records.boxes(wanted.type);
    if (all.isEmpty()) {
      return false;
    }
    List<Box> boxes = new ArrayList<>(all);
    List<String> labels = new ArrayList<>(record.shape.labels());
    labels.sort(Comparator.comparing(label -> !isTag(label, all)));
    for (String label : labels) {
      Object field = record.field(record.shape.placeOf(label));
      SetType allowed =
          system.sets.unionAll(
              boxes.stream().map(box -> records.field(box, label).type()).toList());
      boxes.removeIf(box -> !system.fit(records.field(box, label).type()).test(field));
      if (system.sets.isEmpty(allowed)) {
        wrongLabel = "has a field " + label + ", which is not expected";
        return false;
      }
      if (boxes.isEmpty()) {
        value = field;
        wanted = system.fit(allowed);
        return steps.add("field " + label);
      }
    }
    findMissing(record.shape, boxes.get(0));
    return false;
  }

  private boolean isTag(String label, List<Box> boxes) {
    Records records = system.sets.records();
    return boxes.stream().anyMatch(box -> records.field(box, label).type().onlyConstant() != null);
  }

  private void findMissing(Shape shape, Box box) {
    for (int i = 0; wrongLabel == null && i < box.labels().size(); i++) {
      if (!box.fields().get(i).mayBeAbsent() && shape.placeOf(box.labels().get(i)) < 0) {
        wrongLabel = "has no field " + box.labels().get(i);
      }
    }
  }

  private static boolean fitsAny(Object value, CheckedType[] types) {
    return Arrays.stream(types).anyMatch(type -> type.test(value));
  }

  @Override
  public String toString() {
    List<String> way = new ArrayList<>(steps);
    Collections.reverse(way);
    if (way.size() > MOST_STEPS) {
      way.subList(MOST_STEPS / 2, way.size() - MOST_STEPS / 2).clear();
      way.add(MOST_STEPS / 2, "...");
    }
    if (wrongLabel != null) {
      return (way.isEmpty() ? "the record" : String.join(" of ", way)) + " " + wrongLabel;
    }
    return String.join(" of ", way)
        + " is "
        + Notation.brief(value)
        + ", where "
        + wanted.reify()
        + " is expected";
  }
}
