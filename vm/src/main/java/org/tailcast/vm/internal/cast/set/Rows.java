package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Shape;

/** The boxes of a type that allow one shape, or those of them that have one tag. */
final class Rows {
  /** Up to this many are as quick to try in turn. */
  private static final int FEW = 4;

  private static final int NO_TAG = -1;

  final Row[] all;
  private final SetCasts system;
  private final int tagPlace;
  private final Map<Object, Rows> byTag = new HashMap<>();
  private @Nullable Selection<CheckedType[]> fieldRule;

  static Rows of(SetCasts system, SetType type, Shape shape) {
    system.sets.beginQuery();
    List<Row> rows = new ArrayList<>();
    for (Box box : system.sets.records().boxes(type)) {
      Row row = Row.of(system, box, shape);
      if (row != null) {
        rows.add(row);
      }
    }
    return new Rows(system, rows);
  }

  private Rows(SetCasts system, List<Row> rows) {
    this.system = system;
    all = rows.toArray(new Row[0]);
    tagPlace = rows.size() > FEW ? findTag(rows) : NO_TAG;
    if (tagPlace != NO_TAG) {
      rows.stream()
          .collect(Collectors.groupingBy(row -> Objects.requireNonNull(tag(row, tagPlace))))
          .forEach((tag, group) -> byTag.put(tag, new Rows(system, group)));
    }
  }

  /** A place at which each row has one atom or small integer, and not all the same. */
  private static int findTag(List<Row> rows) {
    for (int place : rows.get(0).tested) {
      if (rows.stream().allMatch(row -> isTag(tag(row, place)))
          && rows.stream().map(row -> tag(row, place)).distinct().count() > 1) {
        return place;
      }
    }
    return NO_TAG;
  }

  private static @Nullable Object tag(Row row, int place) {
    return row.fields[place].type.onlyConstant();
  }

  private static boolean isTag(@Nullable Object value) {
    return value instanceof String || value instanceof Long;
  }

  /** Leaves out rows that the record plainly does not fit. */
  Rows near(RecordValue record) {
    if (tagPlace == NO_TAG) {
      return this;
    }
    Object tag = record.field(tagPlace);
    Rows tagged = isTag(tag) ? byTag.get(tag) : null;
    return tagged != null ? tagged.near(record) : this;
  }

  boolean test(RecordValue record) {
    for (Row row : near(record).all) {
      if (row.test(record)) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@link #field} is the same for every record that fits. */
  boolean isUniform() {
    return all.length <= 1;
  }

  /** The union of a field over the rows that the record fits. */
  CheckedType field(RecordValue record, int place) {
    Rows rows = near(record);
    if (rows.fieldRule == null) {
      int size = record.shape.size();
      rows.fieldRule = new Selection<>(List.of(rows.all), fitting -> rows.unite(fitting, size));
    }
    return rows.fieldRule.select(record)[place];
  }

  private CheckedType[] unite(BitSet fitting, int size) {
    system.sets.beginQuery();
    CheckedType[] united = new CheckedType[size];
    Arrays.setAll(
        united,
        place ->
            system.fit(
                system.sets.unionAll(
                    fitting.stream().mapToObj(i -> all[i].fields[place].type).toList())));
    return united;
  }
}
