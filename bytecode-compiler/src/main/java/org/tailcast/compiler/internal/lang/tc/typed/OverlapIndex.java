package org.tailcast.compiler.internal.lang.tc.typed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;

/** Types, filed by the constants that they fix, to find quickly those that another may overlap. */
public final class OverlapIndex {
  private static final int MAXIMUM_DEPTH = 6;

  /**
   * A type, and the constant that it has at each path into its pairs and records where it has just
   * one.
   */
  private record Filed(SetType type, Map<String, Object> constants) {}

  /** The first {@code count} types, by their constant at one path. */
  private static final class Column {
    final Map<Object, List<SetType>> fixed = new HashMap<>();
    final List<SetType> open = new ArrayList<>();
    int count;
  }

  private final SetTypes sets;
  private final List<Filed> filed = new ArrayList<>();
  private final Map<String, Column> columns = new HashMap<>();

  public OverlapIndex(SetTypes sets) {
    this.sets = sets;
  }

  /** An index of the rectangles of a type. */
  public static OverlapIndex ofPairs(SetTypes sets, SetType type) {
    OverlapIndex index = new OverlapIndex(sets);
    for (Rectangle rectangle : sets.products().rectangles(type)) {
      index.add(sets.pair(rectangle.first(), rectangle.second()));
    }
    return index;
  }

  public boolean isEmpty() {
    return filed.isEmpty();
  }

  public void add(SetType type) {
    filed.add(new Filed(type, constantsOf(type)));
  }

  /** Every type that overlaps this one, and perhaps others. */
  public List<SetType> candidates(SetType type) {
    List<SetType> fixed = null;
    List<SetType> open = List.of();
    for (Map.Entry<String, Object> constant : constantsOf(type).entrySet()) {
      Column column = column(constant.getKey());
      List<SetType> equal = column.fixed.getOrDefault(constant.getValue(), List.of());
      if (fixed == null || equal.size() + column.open.size() < fixed.size() + open.size()) {
        fixed = equal;
        open = column.open;
      }
    }
    Stream<SetType> possible =
        fixed == null
            ? filed.stream().map(Filed::type)
            : Stream.concat(fixed.stream(), open.stream());
    return possible.filter(other -> !other.plainlyMisses(type)).toList();
  }

  private Column column(String path) {
    Column column = columns.computeIfAbsent(path, unused -> new Column());
    for (Filed next : filed.subList(column.count, filed.size())) {
      Object constant = next.constants().get(path);
      List<SetType> list =
          constant == null
              ? column.open
              : column.fixed.computeIfAbsent(constant, unused -> new ArrayList<>());
      list.add(next.type());
    }
    column.count = filed.size();
    return column;
  }

  private Map<String, Object> constantsOf(SetType type) {
    Map<String, Object> constants = new TreeMap<>();
    collect(type, "", constants);
    return constants;
  }

  private void collect(SetType type, String path, Map<String, Object> constants) {
    Object constant = type.onlyConstant();
    if (constant != null) {
      constants.put(path, constant);
    } else if (path.length() < MAXIMUM_DEPTH && sets.intersect(type, sets.allPairs()) == type) {
      List<Rectangle> rectangles = sets.products().rectangles(type);
      if (rectangles.size() == 1) {
        collect(rectangles.get(0).first(), path + "1", constants);
        collect(rectangles.get(0).second(), path + "2", constants);
      }
    } else if (path.length() < MAXIMUM_DEPTH
        && sets.intersect(type, sets.all(Constructor.RECORD)) == type) {
      List<Box> boxes = sets.records().boxes(type);
      for (int i = 0; boxes.size() == 1 && i < boxes.get(0).labels().size(); i++) {
        Box.Field field = boxes.get(0).fields().get(i);
        if (!field.mayBeAbsent()) {
          collect(field.type(), path + "." + boxes.get(0).labels().get(i) + ".", constants);
        }
      }
    }
  }
}
