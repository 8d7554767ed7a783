package org.tailcast.conformance.soundness;

import static org.tailcast.conformance.sets.StaticType.ANY;
import static org.tailcast.conformance.sets.StaticType.BOOL;
import static org.tailcast.conformance.sets.StaticType.FLOAT;
import static org.tailcast.conformance.sets.StaticType.INT;
import static org.tailcast.conformance.sets.StaticType.NO_FIELDS;
import static org.tailcast.conformance.sets.StaticType.RECORD;
import static org.tailcast.conformance.sets.StaticType.STRING;
import static org.tailcast.conformance.sets.StaticType.atom;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.StaticType.Arrow;
import org.tailcast.conformance.sets.StaticType.Cell;
import org.tailcast.conformance.sets.StaticType.Field;
import org.tailcast.conformance.sets.StaticType.Fields;
import org.tailcast.conformance.sets.StaticType.Intersection;
import org.tailcast.conformance.sets.StaticType.Not;
import org.tailcast.conformance.sets.StaticType.Pair;
import org.tailcast.conformance.sets.StaticType.Union;

/**
 * Makes up types, and types that differ from a given one in one place. They have records and cells
 * only if the language {@code isGrown}, so that some programs are of the first release.
 */
record Types(Dice dice, boolean isGrown) {
  static final List<String> LABELS = List.of("a", "b");
  static final StaticType REF = new StaticType.All(Kind.REF);
  static final StaticType ARRAY = new StaticType.All(Kind.ARRAY);

  private static final StaticType SMALL = StaticType.interval(0, 1);
  private static final List<StaticType> BASIC =
      List.of(INT, INT, INT, STRING, STRING, FLOAT, BOOL, SMALL, atom("red"), INT.or(STRING));

  /** How a new type stands to the old one. */
  enum Change {
    WIDER,
    NARROWER,
    OTHER;

    Change reversed() {
      return this == OTHER ? OTHER : this == WIDER ? NARROWER : WIDER;
    }
  }

  StaticType basic() {
    return dice.pick(BASIC);
  }

  StaticType any(int depth) {
    if (isGrown && depth > 0 && dice.chance(50)) {
      return container(depth);
    }
    return switch (depth <= 0 ? 0 : dice.below(17)) {
      case 0 -> basic();
      case 1, 2 -> any(depth - 1).times(any(depth - 1));
      case 3 -> any(depth - 1).or(any(depth - 1));
      case 4 -> atom("red").times(any(depth - 1)).or(INT.times(any(depth - 1)));
      case 5 -> new Recursive(Recursive.Form.LIST, any(depth - 1));
      case 6 -> new Recursive(dice.pick(List.of(Recursive.Form.values())), any(depth - 1));
      case 7 -> negation(depth);
      case 8 -> StaticType.intersection(dice.several(2, 3, () -> basic().to(any(depth - 1))));
      case 9 -> alike(arrow(depth), true);
      case 10 -> alike(dice.chance(50) ? arrow(depth) : arrow(depth).times(arrow(1)), false);
      case 11, 12, 13 -> overloadOnFunctionTypes(depth);
      default -> arrow(depth);
    };
  }

  private StaticType container(int depth) {
    return switch (dice.below(12)) {
      case 0, 1, 2 -> record(depth);
      case 3 -> alike(record(depth), false);
      case 4 -> record(depth).minus(record(1));
      case 5 -> alike(cell(depth), dice.chance(25));
      case 6 -> readerOfCells(depth);
      default -> cell(depth);
    };
  }

  private Cell cell(int depth) {
    return new Cell(dice.chance(70) ? Kind.REF : Kind.ARRAY, any(depth - 1));
  }

  private Fields record(int depth) {
    Fields record = dice.chance(40) ? RECORD : NO_FIELDS;
    for (String label : dice.several(1, 2, () -> dice.pick(LABELS))) {
      record = record.with(label, new Field(any(depth - 1), dice.chance(20)));
    }
    return record;
  }

  /** An overload whose domains differ only in what their cells hold. */
  private StaticType readerOfCells(int depth) {
    boolean givesCell = dice.chance(40);
    return StaticType.intersection(
        Stream.of(any(depth - 2), basic())
            .map(content -> new Cell(Kind.REF, content))
            .map(cell -> cell.to(givesCell ? cell : cell.content()))
            .toList());
  }

  private Arrow arrow(int depth) {
    return any(dice.below(depth)).to(any(depth - 1));
  }

  private StaticType alike(StaticType type, boolean isOverload) {
    StaticType other = vary(vary(type, Change.OTHER), Change.OTHER);
    return isOverload ? type.and(other) : type.or(other);
  }

  private StaticType negation(int depth) {
    StaticType type = any(depth - 1);
    return switch (dice.below(3)) {
      case 0 -> type.not();
      case 1 -> type.to(basic()).and(type.not().to(basic()));
      default -> type.minus(vary(type, Change.NARROWER));
    };
  }

  /** No test can tell its domains apart, and its result follows that of the argument. */
  private StaticType overloadOnFunctionTypes(int depth) {
    StaticType input = basic();
    UnaryOperator<StaticType> holder =
        dice.pick(
            List.of(
                function -> function,
                function -> function,
                function -> function.times(function),
                function -> INT.times(function),
                function -> INT.to(function),
                function -> new Recursive(Recursive.Form.LIST, function)));
    if (isGrown && dice.chance(30)) {
      holder = function -> RECORD.with("a", function);
    }
    UnaryOperator<StaticType> answer =
        isGrown && dice.chance(25)
            ? result -> new Cell(Kind.REF, result)
            : dice.pick(
                List.of(result -> result, result -> result, result -> result.times(result)));
    List<Arrow> arrows = new ArrayList<>();
    for (StaticType result : List.of(any(depth - 2), basic())) {
      StaticType function = (dice.chance(85) ? input : basic()).to(result);
      arrows.add(holder.apply(function).to(answer.apply(result)));
    }
    return StaticType.intersection(arrows);
  }

  /** Changes one part, at any depth. The result may be empty, or the same set as before. */
  StaticType vary(StaticType type, Change change) {
    if (dice.chance(6)) {
      return replace(type, change);
    } else if (type instanceof Pair pair) {
      return dice.chance(50)
          ? vary(pair.first(), change).times(pair.second())
          : pair.first().times(vary(pair.second(), change));
    } else if (type instanceof Arrow arrow) {
      return dice.chance(40)
          ? vary(arrow.domain(), change.reversed()).to(arrow.result())
          : arrow.domain().to(vary(arrow.result(), change));
    } else if (type instanceof Cell cell) {
      return varyCell(cell, change);
    } else if (type instanceof Fields record && !record.listed().isEmpty()) {
      return varyRecord(record, change);
    } else if (type instanceof Recursive alias) {
      return dice.chance(80)
          ? alias.of(vary(alias.element(), change))
          : vary(alias.unfold(), change);
    } else if (type instanceof Not not) {
      return vary(not.operand(), change.reversed()).not();
    } else if (type instanceof Union union && !union.members().isEmpty()) {
      return StaticType.union(vary(union.members(), change, change != Change.WIDER));
    } else if (type instanceof Intersection meet && !meet.members().isEmpty()) {
      return StaticType.intersection(vary(meet.members(), change, change != Change.NARROWER));
    }
    return replace(type, change);
  }

  private StaticType varyCell(Cell cell, Change change) {
    Cell other = new Cell(cell.kind(), vary(cell.content(), dice.pick(List.of(Change.values()))));
    return switch (change) {
      case WIDER -> dice.chance(15) ? new StaticType.All(cell.kind()) : cell.or(other);
      case NARROWER -> cell.and(other);
      case OTHER -> other;
    };
  }

  private StaticType varyRecord(Fields record, Change change) {
    String label = dice.pick(List.copyOf(record.listed().keySet()));
    Field field = record.at(label);
    if (dice.chance(65)) {
      return record.with(label, new Field(vary(field.type(), change), field.isOptional()));
    } else if (change == Change.NARROWER) {
      return new Fields(record.with(label, field.type()).listed(), false);
    }
    return dice.chance(50)
        ? record.with(label, new Field(field.type(), true))
        : new Fields(record.with(label, RECORD.at(label)).listed(), true);
  }

  private List<StaticType> vary(Set<StaticType> members, Change change, boolean mayDrop) {
    List<StaticType> varied = new ArrayList<>(members);
    int index = dice.below(varied.size());
    if (mayDrop && dice.chance(65)) {
      varied.remove(index);
    } else {
      varied.set(index, vary(varied.get(index), change));
    }
    return varied;
  }

  private StaticType replace(StaticType type, Change change) {
    if (change == Change.OTHER) {
      return dice.chance(85) ? basic() : any(1);
    } else if (type instanceof Arrow) {
      return alike(type, change == Change.NARROWER);
    } else if (change == Change.WIDER) {
      return dice.chance(15) ? ANY : type.or(basic());
    } else if (Polymorphism.nameOf(type) != null) {
      return type;
    }
    return type.equals(INT) ? SMALL : type.equals(ANY) ? any(1) : type.minus(atom("red"));
  }

  static boolean canChange(StaticType type) {
    return Notation.of(type).matches(".*(Ref|Array).*");
  }

  /** A supertype that a program may test for. */
  static StaticType outline(StaticType type) {
    return outline(type, 2, true);
  }

  private static StaticType outline(StaticType type, int depth, boolean isAbove) {
    if (Polymorphism.nameOf(type) != null) {
      return isAbove ? ANY : StaticType.EMPTY;
    } else if (type instanceof Arrow
        || type instanceof Cell
        || (depth == 0 && (type instanceof Pair || type instanceof Fields))) {
      return isAbove ? new StaticType.All(((StaticType.Literal) type).kind()) : StaticType.EMPTY;
    } else if (type instanceof Fields record) {
      SortedMap<String, Field> fields = new TreeMap<>(record.listed());
      fields.replaceAll(
          (label, field) ->
              new Field(outline(field.type(), depth - 1, isAbove), field.isOptional()));
      return new Fields(fields, record.isOpen());
    } else if (type instanceof Pair pair) {
      return outline(pair.first(), depth - 1, isAbove)
          .times(outline(pair.second(), depth - 1, isAbove));
    } else if (type instanceof Recursive alias) {
      return outline(alias.unfold(), depth, isAbove);
    } else if (type instanceof Not not) {
      return outline(not.operand(), depth, !isAbove).not();
    } else if (type instanceof Union union) {
      return StaticType.union(outlines(union.members(), depth, isAbove));
    } else if (type instanceof Intersection meet) {
      return StaticType.intersection(outlines(meet.members(), depth, isAbove));
    }
    return type;
  }

  private static List<StaticType> outlines(Set<StaticType> types, int depth, boolean isAbove) {
    return types.stream().map(type -> outline(type, depth, isAbove)).toList();
  }
}
