package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.value.Pair;

/**
 * Looks for a value that no row of patterns matches, without building the type of all such values.
 * Nested pairs are laid out as columns, and the search then leaves one row at a time by one column.
 */
final class PatternMatrix {
  /** An immutable stack. */
  private record Chain<T>(T top, @Nullable Chain<T> below) {}

  /** What a row asks of one column. */
  private record Test(int column, SetType type) {}

  /** A row's types for the columns that are still to be laid out, and its tests of the others. */
  private record Row(@Nullable Chain<SetType> waiting, @Nullable Chain<Test> tests) {}

  private record Column(SetType type, int depth) {}

  private enum Verdict {
    ALWAYS,
    NEVER,
    SOMETIMES
  }

  private final SetTypes sets;
  private final Map<List<SetType>, Verdict> verdicts = new HashMap<>();
  private final List<SetType> columns = new ArrayList<>();

  /** The value in prefix order: true for a pair, and false for the next column. */
  private final List<Boolean> outline = new ArrayList<>();

  private int nextNode;
  private int nextColumn;

  PatternMatrix(SetTypes sets) {
    this.sets = sets;
  }

  /** Null if there is none. Pairs are laid out to a {@code depth}, as a row may be recursive. */
  @Nullable Object missed(SetType values, List<SetType> patterns, int depth) {
    columns.clear();
    outline.clear();
    List<Row> rows = new ArrayList<>();
    for (SetType pattern : patterns) {
      rows.add(new Row(new Chain<>(pattern, null), null));
    }
    if (sets.isEmpty(values) || !layOut(new Chain<>(new Column(values, depth), null), rows)) {
      return null;
    }
    nextNode = 0;
    nextColumn = 0;
    return value();
  }

  private Object value() {
    return outline.get(nextNode++)
        ? Pair.of(value(), value())
        : Objects.requireNonNull(sets.example(columns.get(nextColumn++)));
  }

  private static Chain<SetType> waiting(Row row) {
    return Objects.requireNonNull(row.waiting());
  }

  private boolean layOut(@Nullable Chain<Column> waiting, List<Row> rows) {
    sets.spend(1 + rows.size() / 16);
    if (waiting == null) {
      return search(rows);
    }
    SetType type = waiting.top().type();
    int depth = waiting.top().depth();
    List<Rectangle> rectangles =
        depth == 0 || type.variable() != null ? List.of() : sets.products().rectangles(type);
    if (rectangles.isEmpty() || rows.stream().noneMatch(row -> looksInside(waiting(row).top()))) {
      return addColumn(type, waiting.below(), rows);
    }
    SetType others = sets.subtract(type, sets.allPairs());
    if (!sets.isEmpty(others) && addColumn(others, waiting.below(), rows)) {
      return true;
    }
    List<Row> inside = split(rows);
    outline.add(true);
    for (Rectangle pair : rectangles) {
      if (layOut(
          new Chain<>(
              new Column(pair.first(), depth - 1),
              new Chain<>(new Column(pair.second(), depth - 1), waiting.below())),
          inside)) {
        return true;
      }
    }
    outline.remove(outline.size() - 1);
    return false;
  }

  private boolean looksInside(SetType pattern) {
    return pattern != sets.any() && !sets.products().rectangles(pattern).isEmpty();
  }

  /** A row that depends on a type variable is sure to match no pair. */
  private List<Row> split(List<Row> rows) {
    List<Row> inside = new ArrayList<>();
    for (Row row : rows) {
      SetType pattern = waiting(row).top();
      for (Rectangle pair :
          pattern.variable() != null ? List.<Rectangle>of() : sets.products().rectangles(pattern)) {
        inside.add(
            new Row(
                new Chain<>(pair.first(), new Chain<>(pair.second(), waiting(row).below())),
                row.tests()));
      }
    }
    return inside;
  }

  private boolean addColumn(SetType type, @Nullable Chain<Column> waiting, List<Row> rows) {
    int column = columns.size();
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      SetType pattern = waiting(row).top();
      Verdict verdict = verdict(type, pattern);
      if (verdict != Verdict.NEVER) {
        kept.add(
            new Row(
                waiting(row).below(),
                verdict == Verdict.ALWAYS
                    ? row.tests()
                    : new Chain<>(new Test(column, pattern), row.tests())));
      }
    }
    columns.add(type);
    outline.add(false);
    if (layOut(waiting, kept)) {
      return true;
    }
    columns.remove(column);
    outline.remove(outline.size() - 1);
    return false;
  }

  private Verdict verdict(SetType values, SetType pattern) {
    if (pattern == sets.any()) {
      return Verdict.ALWAYS;
    }
    List<SetType> key = List.of(values, pattern);
    Verdict verdict = verdicts.get(key);
    if (verdict == null) {
      verdict =
          !sets.overlap(values, pattern)
              ? Verdict.NEVER
              : sets.isSubtype(values, pattern) ? Verdict.ALWAYS : Verdict.SOMETIMES;
      verdicts.put(key, verdict);
    }
    return verdict;
  }

  /** Narrows the columns until no row is left. The row with the fewest ways out goes first. */
  private boolean search(List<Row> rows) {
    sets.spend(1 + rows.size() / 4);
    List<Row> open = new ArrayList<>();
    List<Test> fewest = null;
    for (Row row : rows) {
      List<Test> undecided = undecided(row);
      if (undecided != null) {
        open.add(row);
        fewest = fewest == null || undecided.size() < fewest.size() ? undecided : fewest;
      }
    }
    if (fewest == null) {
      return true;
    }
    List<SetType> before = List.copyOf(columns);
    for (Test test : fewest) {
      SetType values = columns.get(test.column());
      columns.set(test.column(), sets.subtract(values, test.type()));
      if (search(open)) {
        return true;
      }
      columns.set(test.column(), sets.intersect(values, test.type()));
    }
    Collections.copy(columns, before);
    return false;
  }

  /** Null if the row can no longer match. */
  private @Nullable List<Test> undecided(Row row) {
    List<Test> undecided = new ArrayList<>();
    for (Chain<Test> tests = row.tests(); tests != null; tests = tests.below()) {
      Verdict verdict = verdict(columns.get(tests.top().column()), tests.top().type());
      if (verdict == Verdict.NEVER) {
        return null;
      }
      if (verdict == Verdict.SOMETIMES) {
        undecided.add(tests.top());
      }
    }
    return undecided;
  }
}
