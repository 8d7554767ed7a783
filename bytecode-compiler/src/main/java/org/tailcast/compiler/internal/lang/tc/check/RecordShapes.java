package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** Takes apart the records of gradual types, following their syntax where there is a {@code ?}. */
final class RecordShapes {
  private record Slot(GradualType type, boolean mayBeAbsent) {}

  /** Some records. The {@code rest} is the type of any other field: Empty, Any or {@code ?}. */
  private record Row(SortedMap<String, Slot> slots, GradualType rest) {
    Slot at(String label) {
      Slot slot = slots.get(label);
      return slot != null ? slot : new Slot(rest, true);
    }
  }

  private final GradualTypes types;
  private final SetTypes sets;
  private final Shapes shapes;
  private final Map<GradualType, List<Row>> known = new HashMap<>();

  RecordShapes(GradualTypes types, Shapes shapes) {
    this.types = types;
    this.shapes = shapes;
    sets = types.sets();
  }

  /** What the records of a type hold at a label, where they have it. */
  GradualType field(GradualType type, String label) {
    return shapes.join(rows(type).stream().map(row -> row.at(label).type()).toList());
  }

  /** The same, of those that could have these other fields. */
  GradualType fieldBeside(GradualType type, String label, Map<String, GradualType> others) {
    List<GradualType> held = new ArrayList<>();
    for (Row row : rows(type)) {
      if (others.entrySet().stream()
          .allMatch(
              other ->
                  sets.overlap(
                      types.upper(row.at(other.getKey()).type()), types.upper(other.getValue())))) {
        held.add(row.at(label).type());
      }
    }
    return shapes.join(held);
  }

  /** The labels, sorted, if every record of the type has just the same ones. */
  @Nullable List<String> layout(GradualType type) {
    Set<List<String>> layouts = new HashSet<>();
    for (Row row : rows(type)) {
      if (row.rest() != types.empty()
          || row.slots().values().stream().anyMatch(Slot::mayBeAbsent)) {
        return null;
      }
      layouts.add(List.copyOf(row.slots().keySet()));
    }
    return layouts.size() == 1 ? layouts.iterator().next() : null;
  }

  boolean hasUnknownFields(GradualType type) {
    return rows(type).stream().anyMatch(row -> row.rest() == types.unknown());
  }

  /** The records of a type, with these fields replaced or added. */
  GradualType update(GradualType type, Map<String, GradualType> fields) {
    List<GradualType> updated = new ArrayList<>();
    for (Row row : rows(type)) {
      SortedMap<String, Slot> slots = new TreeMap<>(row.slots());
      fields.forEach((label, field) -> slots.put(label, new Slot(field, false)));
      SortedMap<String, Boolean> labels = new TreeMap<>();
      slots.forEach((label, slot) -> labels.put(label, slot.mayBeAbsent()));
      Signature signature = new Signature(labels, row.rest() != types.empty());
      GradualType record =
          types.record(signature, slots.values().stream().map(Slot::type).toList());
      updated.add(
          row.rest() == types.unknown() ? types.intersection(List.of(row.rest(), record)) : record);
    }
    return shapes.join(updated);
  }

  /** For a message: the label that one record type has and another does not allow, if any. */
  @Nullable String differingLabel(GradualType source, GradualType target) {
    if (!sets.isSubtype(types.upper(source), sets.all(Constructor.RECORD))
        || rows(source).size() != 1
        || rows(target).size() != 1) {
      return null;
    }
    Row given = rows(source).get(0);
    Row wanted = rows(target).get(0);
    for (String label : wanted.slots().keySet()) {
      if (!wanted.at(label).mayBeAbsent() && given.at(label).mayBeAbsent()) {
        return given.at(label).type() == types.empty()
            ? ", which has no field " + label + SpellingHint.among(label, given.slots().keySet())
            : ", which may have no field " + label;
      }
    }
    return given.slots().keySet().stream()
        .filter(label -> wanted.at(label).type() == types.empty())
        .findFirst()
        .map(label -> ", which has the extra field " + label)
        .orElse(null);
  }

  private List<Row> rows(GradualType type) {
    List<Row> rows = known.get(type);
    if (rows == null) {
      rows = findRows(type);
      known.put(type, rows);
    }
    return rows;
  }

  private List<Row> findRows(GradualType type) {
    if (!sets.overlap(types.upper(type), sets.all(Constructor.RECORD))) {
      return List.of();
    }
    if (type.form() == Form.RECORD) {
      Signature signature = type.signature();
      SortedMap<String, Slot> slots = new TreeMap<>();
      for (int i = 0; i < type.parts().size(); i++) {
        slots.put(signature.labels().get(i), new Slot(type.part(i), signature.isOptional(i)));
      }
      return List.of(new Row(slots, signature.isOpen() ? types.any() : types.empty()));
    }
    if (type.isStatic() && !type.isBinder() && type.form() != Form.UNION) {
      return sets.records().boxes(types.upper(type)).stream().map(this::reify).toList();
    }
    return switch (type.form()) {
      case UNKNOWN -> List.of(new Row(new TreeMap<>(), types.unknown()));
      case INTERSECTION ->
          Shapes.product(type.parts().stream().map(this::rows).toList(), this::both);
      case NEGATION -> rows(shapes.approximate(type));
      default -> type.parts().stream().flatMap(part -> rows(part).stream()).toList();
    };
  }

  private Row reify(Box box) {
    boolean isClosed = box.rest() == Box.Rest.CLOSED;
    SortedMap<String, Slot> slots = new TreeMap<>();
    for (int i = 0; i < box.labels().size(); i++) {
      Box.Field field = box.fields().get(i);
      boolean saysNothing =
          field.mayBeAbsent()
              && (isClosed ? sets.isEmpty(field.type()) : field.type() == sets.any());
      if (!saysNothing) {
        slots.put(box.labels().get(i), new Slot(types.reify(field.type()), field.mayBeAbsent()));
      }
    }
    return new Row(slots, isClosed ? types.empty() : types.any());
  }

  private @Nullable Row both(Row left, Row right) {
    SortedMap<String, Slot> slots = new TreeMap<>(left.slots());
    slots.putAll(right.slots());
    for (Map.Entry<String, Slot> entry : slots.entrySet()) {
      Slot one = left.at(entry.getKey());
      Slot other = right.at(entry.getKey());
      Slot slot =
          new Slot(shapes.meet(one.type(), other.type()), one.mayBeAbsent() && other.mayBeAbsent());
      if (!slot.mayBeAbsent() && shapes.isEmpty(slot.type())) {
        return null;
      }
      entry.setValue(slot);
    }
    return new Row(slots, shapes.meet(left.rest(), right.rest()));
  }
}
