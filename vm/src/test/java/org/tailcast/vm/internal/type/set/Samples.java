package org.tailcast.vm.internal.type.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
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
          only("1.5", 1.5),
          only(HUGE.toString(), HUGE));

  private final SplittableRandom random;

  public Samples(long seed) {
    random = new SplittableRandom(seed);
  }

  private static Syntax only(String text, Object constant) {
    return new Syntax.Basic(text, constant::equals);
  }

  public Syntax staticType() {
    return type(3, false, List.of(), List.of());
  }

  public Syntax gradualType() {
    return type(3, true, List.of(), List.of());
  }

  /** A Boolean combination of pairs, or of arrows, which a plain random type seldom is. */
  public Syntax combination(String constructor) {
    return combination(constructor, 2);
  }

  private Syntax combination(String constructor, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return new Syntax.Binary(small(), constructor, small());
    }
    return new Syntax.Binary(
        combination(constructor, depth - 1),
        pick(List.of("|", "|", "&", "&", "\\")),
        combination(constructor, depth - 1));
  }

  private Syntax small() {
    return type(random.nextInt(3), false, List.of(), List.of());
  }

  /** Static types that are hard enough: a third each of any form, of pairs and of arrows. */
  public List<Syntax> related(int count) {
    int kind = random.nextInt(3);
    return Stream.generate(() -> kind == 0 ? staticType() : combination(kind == 1 ? "*" : "->"))
        .limit(count)
        .toList();
  }

  /** A variable is usable once a pair or an arrow lies between it and its binder. */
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
    String operator = pick(List.of("|", "|", "|", "&", "\\", "*", "*", "*", "->", "->"));
    List<String> below = operator.equals("*") || operator.equals("->") ? bound : usable;
    return new Syntax.Binary(
        type(depth - 1, gradual, below, bound), operator, type(depth - 1, gradual, below, bound));
  }

  private Syntax leaf(boolean gradual, List<String> usable) {
    if (!usable.isEmpty() && random.nextInt(5) < 2) {
      return new Syntax.Variable(pick(usable));
    }
    return switch (random.nextInt(gradual ? 5 : 4)) {
      case 0 -> interval();
      case 1 -> pick(NARROW);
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

  /** Constants and pairs of them. */
  public List<Object> data(int count) {
    return Stream.generate(() -> value(3, false)).limit(count).toList();
  }

  /** Values that may be or hold functions. */
  public List<Object> values(int count) {
    return Stream.generate(() -> value(3, true)).limit(count).toList();
  }

  private Object value(int depth, boolean functions) {
    int choice = depth == 0 ? 0 : random.nextInt(functions ? 4 : 3);
    if (choice == 0 || (choice == 1 && depth < 3)) {
      return pick(CONSTANTS);
    }
    if (choice < 3) {
      return Pair.of(value(depth - 1, functions), value(depth - 1, functions));
    }
    List<Model.Call> calls = new ArrayList<>();
    for (int remaining = random.nextInt(4); remaining > 0; remaining--) {
      Object result = random.nextInt(5) == 0 ? Model.WRONG : value(depth - 1, true);
      calls.add(new Model.Call(value(depth - 1, true), result));
    }
    return new Model.Graph(calls);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
