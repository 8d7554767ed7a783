package org.tailcast.vm.internal.type.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/** Seeded random types and values, over so few constants that they often meet. */
public final class Samples {
  private static final BigInteger HUGE = BigInteger.TEN.pow(20);
  private static final List<Object> CONSTANTS =
      List.of(
          -2L,
          -1L,
          0L,
          1L,
          2L,
          3L,
          4L,
          HUGE,
          "a",
          "b",
          "true",
          "false",
          "nil",
          new Text(""),
          new Text("a"),
          new Text("\"\n"),
          new CodePoint('a'),
          new CodePoint('c'),
          new CodePoint('z'),
          1.5,
          Unit.VALUE);
  private static final List<Syntax> WIDE =
      List.of(
          new Syntax.Basic("Any", value -> true),
          new Syntax.Basic("Int", value -> value instanceof Long || value instanceof BigInteger),
          new Syntax.Basic("Atom", String.class::isInstance),
          new Syntax.Basic("Bool", List.of("true", "false")::contains));
  private static final List<Syntax> NARROW =
      List.of(
          new Syntax.Basic("Empty", value -> false),
          new Syntax.Basic("Fun", Model.Graph.class::isInstance),
          new Syntax.Basic("String", Text.class::isInstance),
          new Syntax.Basic("Char", CodePoint.class::isInstance),
          new Syntax.Basic("Float", Double.class::isInstance),
          only("Unit", Unit.VALUE),
          only("`a", "a"),
          only("`b", "b"),
          only("`true", "true"),
          only("`nil", "nil"),
          only("\"\"", new Text("")),
          only("\"a\"", new Text("a")),
          only("\"\\\"\\n\"", new Text("\"\n")),
          only("'a'", new CodePoint('a')),
          characters('a', 'c'),
          characters('b', 'z'),
          only("1.5", 1.5),
          only(HUGE.toString(), HUGE));

  private static final List<Syntax> CELLS =
      List.of(
          cell("Ref", "", ""),
          cell("Ref", "(Int)", "Int"),
          cell("Ref", "(*..0 | 0..*)", "Int"),
          cell("Ref", "(Bool)", "Bool"),
          cell("Ref", "(Empty)", "Empty"),
          cell("Ref", "(rec X . X * X)", "Empty"),
          cell("Array", "", ""),
          cell("Array", "(Int)", "Int"));
  private static final List<String> LABELS = List.of("x", "y", "z");
  static final List<String> VARIABLES = List.of("a", "b");

  private final SplittableRandom random;
  private boolean hasVariables;

  public Samples(long seed) {
    random = new SplittableRandom(seed);
  }

  private static Syntax only(String text, Object constant) {
    return new Syntax.Basic(text, constant::equals);
  }

  private static Syntax characters(char least, char greatest) {
    return new Syntax.Basic(
        "'" + least + "'..'" + greatest + "'",
        value ->
            value instanceof CodePoint point && point.code() >= least && point.code() <= greatest);
  }

  /** Equivalent contents are one view. */
  private static Syntax cell(String kind, String content, String view) {
    return new Syntax.Basic(
        kind + content,
        value ->
            value instanceof Model.Cell cell
                && cell.kind().equals(kind)
                && (view.isEmpty() || cell.views().contains(view)));
  }

  /** From now on types have {@link #VARIABLES}, and values are marked with them. */
  public Samples withVariables() {
    hasVariables = true;
    return this;
  }

  public Syntax staticType() {
    return type(3, false, List.of(), List.of());
  }

  public Syntax gradualType() {
    return type(3, true, List.of(), List.of());
  }

  /**
   * A Boolean combination of pairs, arrows, records ("{}") or cells ("Ref"), which a plain random
   * type seldom is.
   */
  public Syntax combination(String constructor) {
    return combination(constructor, 2);
  }

  private Syntax combination(String constructor, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return switch (constructor) {
        case "{}" -> fields(this::small);
        case "Ref" -> pick(CELLS);
        default -> new Syntax.Binary(small(), constructor, small());
      };
    }
    return new Syntax.Binary(
        combination(constructor, depth - 1),
        pick(List.of("|", "|", "&", "&", "\\")),
        combination(constructor, depth - 1));
  }

  private Syntax fields(Supplier<Syntax> type) {
    List<Syntax.Field> fields = new ArrayList<>();
    for (String label : some(LABELS.subList(0, 2))) {
      fields.add(new Syntax.Field(label, random.nextInt(3) == 0, type.get()));
    }
    return new Syntax.Fields(fields, random.nextBoolean());
  }

  private Syntax small() {
    return type(random.nextInt(3), false, List.of(), List.of());
  }

  /** Static types that are hard enough: of any form, or all of one kind. */
  public List<Syntax> related(int count) {
    String kind = pick(List.of("", "", "*", "*", "->", "->", "{}", "{}", "Ref"));
    return Stream.generate(() -> kind.isEmpty() ? staticType() : combination(kind))
        .limit(count)
        .toList();
  }

  /** A variable is usable once a constructor lies between it and its binder. */
  private Syntax type(int depth, boolean gradual, List<String> usable, List<String> bound) {
    int choice = depth == 0 ? 0 : random.nextInt(12);
    if (choice == 0) {
      return leaf(gradual, usable);
    }
    if (choice == 1) {
      return new Syntax.Not(type(depth - 1, gradual, usable, bound));
    }
    if (choice <= 3 && bound.size() < 2) {
      String name = "R" + bound.size();
      List<String> inner = new ArrayList<>(bound);
      inner.add(name);
      return new Syntax.Rec(name, type(depth, gradual, usable, inner));
    }
    if (choice == 4) {
      return fields(() -> type(depth - 1, gradual, bound, bound));
    }
    String operator = pick(List.of("|", "|", "|", "&", "\\", "*", "*", "*", "->", "->"));
    List<String> below = operator.equals("*") || operator.equals("->") ? bound : usable;
    return new Syntax.Binary(
        type(depth - 1, gradual, below, bound), operator, type(depth - 1, gradual, below, bound));
  }

  private Syntax leaf(boolean gradual, List<String> usable) {
    if (!usable.isEmpty() && random.nextInt(5) < 2) {
      return new Syntax.Variable(pick(usable));
    }
    if (hasVariables && random.nextInt(3) == 0) {
      return new Syntax.Parameter(pick(VARIABLES));
    }
    return switch (random.nextInt(gradual ? 5 : 4)) {
      case 0 -> interval();
      case 1 -> pick(random.nextInt(6) == 0 ? CELLS : NARROW);
      case 2, 3 -> pick(WIDE);
      default -> new Syntax.Unknown();
    };
  }

  private Syntax interval() {
    int least = random.nextInt(-2, 3);
    int greatest = least + random.nextInt(-1, 4);
    boolean openBelow = random.nextInt(5) == 0;
    boolean openAbove = random.nextInt(5) == 0;
    Predicate<Object> holds =
        value ->
            value instanceof Long number
                ? (openBelow || number >= least) && (openAbove || number <= greatest)
                : value instanceof BigInteger large && (large.signum() > 0 ? openAbove : openBelow);
    return new Syntax.Basic((openBelow ? "*" : least) + ".." + (openAbove ? "*" : greatest), holds);
  }

  /** Constants, and pairs and records of them. */
  public List<Object> data(int count) {
    return Stream.generate(() -> value(3, false)).limit(count).toList();
  }

  /** Values that may be or hold functions and cells. */
  public List<Object> values(int count) {
    return Stream.generate(() -> value(3, true)).limit(count).toList();
  }

  private Object value(int depth, boolean functions) {
    Object value = unmarked(depth, functions);
    return hasVariables ? new Model.Marked(value, some(VARIABLES)) : value;
  }

  private Object unmarked(int depth, boolean functions) {
    int choice = depth == 0 ? 0 : random.nextInt(functions ? 4 : 3);
    if (choice == 0 || (choice == 1 && depth < 3)) {
      return pick(CONSTANTS);
    }
    if (choice < 3 && random.nextInt(3) == 0) {
      Map<String, Object> fields = new TreeMap<>();
      some(LABELS).forEach(label -> fields.put(label, value(depth - 1, functions)));
      return new Example.Fields(fields);
    }
    if (choice < 3) {
      return Pair.of(value(depth - 1, functions), value(depth - 1, functions));
    }
    if (random.nextInt(3) == 0) {
      return new Model.Cell(
          pick(List.of("Ref", "Ref", "Array")), some(List.of("Int", "Bool", "Empty")));
    }
    List<Model.Call> calls = new ArrayList<>();
    for (int remaining = random.nextInt(4); remaining > 0; remaining--) {
      Object result = random.nextInt(5) == 0 ? Model.WRONG : value(depth - 1, true);
      calls.add(new Model.Call(value(depth - 1, true), result));
    }
    return new Model.Graph(calls);
  }

  private <T> List<T> some(List<T> options) {
    return options.stream().filter(unused -> random.nextBoolean()).toList();
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
