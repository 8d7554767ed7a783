package org.tailcast.conformance.boundaries;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tailcast.conformance.outcome.Label;
import org.tailcast.conformance.sets.Kind;
import org.tailcast.conformance.sets.StaticType;

/** What a term evaluates to. */
sealed interface Value {
  Constant UNIT = new Constant("()", StaticType.UNIT);

  /** All that a cast or a test can see of it at once. */
  StaticType shape();

  /** A value without parts, as it is written. */
  record Constant(String text, StaticType shape) implements Value {
    static Constant of(int number) {
      return new Constant(Integer.toString(number), StaticType.interval(number, number));
    }

    static Constant of(Kind kind, String text) {
      return new Constant(text, new StaticType.Constant(kind, text));
    }

    static Constant of(boolean truth) {
      return of(Kind.ATOM, Boolean.toString(truth));
    }
  }

  /** A pair. */
  record Pair(Value first, Value second) implements Value {
    @Override
    public StaticType.Pair shape() {
      return first.shape().times(second.shape());
    }
  }

  /** A record. */
  record Fields(SortedMap<String, Value> fields) implements Value {
    @Override
    public StaticType.Fields shape() {
      StaticType.Fields shape = StaticType.NO_FIELDS;
      for (Map.Entry<String, Value> field : fields.entrySet()) {
        shape = shape.with(field.getKey(), field.getValue().shape());
      }
      return shape;
    }
  }

  /** A function that no cast has reached. */
  record Closure(StaticType annotation, UnaryOperator<Value> code) implements Value {
    @Override
    public StaticType shape() {
      return StaticType.FUN;
    }
  }

  /** A ref or an array that no cast has reached. */
  final class Cell implements Value {
    final Kind kind;
    final List<Value> contents;

    /** The view through which it was last written; null before that. */
    Value writer;

    Cell(Kind kind, List<Value> contents) {
      this.kind = kind;
      this.contents = new ArrayList<>(contents);
    }

    @Override
    public StaticType shape() {
      return new StaticType.All(kind);
    }
  }

  /**
   * A function or a cell under one more cast.
   *
   * @param isStrict whether the type is the one at which typed code holds the cell
   */
  record Wrapper(StaticType type, boolean isStrict, Label label, Value inner) implements Value {
    @Override
    public StaticType shape() {
      return bare().shape();
    }
  }

  default Value bare() {
    return this instanceof Wrapper wrapper ? wrapper.inner().bare() : this;
  }

  default int wrappers() {
    return this instanceof Wrapper wrapper ? wrapper.inner().wrappers() + 1 : 0;
  }

  default int number() {
    return Integer.parseInt(((Constant) this).text());
  }

  default String show() {
    return show(new HashSet<>());
  }

  private String show(Set<Cell> open) {
    if (this instanceof Constant constant) {
      return constant.text();
    } else if (this instanceof Pair pair) {
      String rest = pair.second().show(open);
      return "("
          + pair.first().show(open)
          + ", "
          + (pair.second() instanceof Pair ? rest.substring(1) : rest + ")");
    } else if (this instanceof Fields record) {
      return record.fields().entrySet().stream()
          .map(field -> field.getKey() + " = " + field.getValue().show(open))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (!(bare() instanceof Cell cell)) {
      return "<fun>";
    } else if (!open.add(cell)) {
      return "<cycle>";
    }
    String contents =
        cell.contents.stream().map(each -> each.show(open)).collect(Collectors.joining(", "));
    open.remove(cell);
    return (cell.kind == Kind.ARRAY
            ? "[|%s|]"
            : contents.startsWith("ref ") ? "ref (%s)" : "ref %s")
        .formatted(contents);
  }
}
