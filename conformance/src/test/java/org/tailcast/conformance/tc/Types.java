package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.tc.Type.Alias;
import org.tailcast.conformance.tc.Type.Applied;
import org.tailcast.conformance.tc.Type.Arrow;
import org.tailcast.conformance.tc.Type.Atom;
import org.tailcast.conformance.tc.Type.Overload;
import org.tailcast.conformance.tc.Type.Pair;
import org.tailcast.conformance.tc.Type.Range;
import org.tailcast.conformance.tc.Type.Union;

/** Makes up types, all of them inhabited, and takes them apart. The variable may be null. */
record Types(Dice dice, Type.Variable variable, boolean hasCells) {
  static final List<String> LABELS = List.of("a", "b", "c");

  Types(Dice dice) {
    this(dice, null, true);
  }

  /** The search for an instance may give up on a variable in a union of three function types. */
  Type any(int depth) {
    Type type = form(depth);
    Stream<Type> functions =
        Relations.members(type).stream()
            .filter(each -> each instanceof Arrow || each instanceof Overload);
    return variable != null && functions.count() > 2 ? any(depth) : type;
  }

  private Type form(int depth) {
    return switch (depth <= 0 ? 0 : dice.below(16)) {
      case 0, 1 -> variable != null && dice.chance(70) ? variable : basic();
      case 2, 3 -> new Pair(any(depth - 1), any(depth - 1));
      case 4, 5 -> Relations.union(dice.several(2, 3, () -> any(depth - 1)));
      case 6 -> Relations.union(dice.several(2, 3, () -> new Pair(basic(), any(depth - 1))));
      case 7 -> new Applied(Alias.LIST, any(depth - 1));
      case 8 -> alias(depth);
      case 9 -> dice.chance(70) ? overload(depth) : functions(depth);
      case 10, 11 -> record(depth);
      case 12, 13 -> hasCells ? new Type.Cell(dice.word("Ref", "Array"), any(depth - 1)) : basic();
      default -> new Arrow(any(depth - 1), any(depth - 1));
    };
  }

  Type basic() {
    int least = dice.between(-3, 5);
    return switch (dice.below(16)) {
      case 0, 1, 2, 3 -> Type.INT;
      case 4, 5 -> new Range(least, least + dice.below(9));
      case 6 -> new Range(least, Type.INT.most());
      case 7, 8 -> Type.BOOL;
      case 9, 10 -> Type.STRING;
      case 11 -> Type.FLOAT;
      case 12 -> dice.pick(List.of(Type.CHAR, Type.UNIT, Type.ANY));
      default -> new Atom(dice.word("red", "green", "blue"));
    };
  }

  private Type record(int depth) {
    SortedMap<String, Type> fields = new TreeMap<>();
    dice.several(1, 3, () -> dice.pick(LABELS)).forEach(label -> fields.put(label, any(depth - 1)));
    return new Type.Fields(fields, dice.chance(40));
  }

  Applied alias(int depth) {
    return new Applied(dice.pick(List.of(Alias.values())), any(depth - 1));
  }

  /** A union of arrows that can be called. */
  private Type functions(int depth) {
    Type domain = any(depth - 1);
    return Relations.union(dice.several(2, 2, () -> new Arrow(domain, any(depth - 1))));
  }

  /** The kinds of intersection that {@link Values#overloaded} can implement. */
  Overload overload(int depth) {
    if (variable != null || hasCells) {
      return new Types(dice, null, false).overload(depth);
    }
    if (dice.chance(15)) {
      Type shared = basic();
      return new Overload(dice.several(2, 2, () -> caller(shared, any(depth - 1))));
    }
    if (dice.chance(15)) {
      Type result = any(depth - 1);
      Arrow special = new Arrow(new Range(0, 9), dice.pick(cases(result)));
      return new Overload(List.of(special, new Arrow(Type.INT, result)));
    }
    List<Type> wanted = dice.several(2, 3, () -> any(depth - 1));
    // A wrapper cannot tell function types apart, which is a documented limit; data may overlap.
    List<Type> domains = Relations.areSeparable(wanted) ? wanted : dice.several(2, 3, this::basic);
    boolean isTested = Relations.areSeparable(domains) && dice.chance(90);
    return new Overload(
        domains.stream().map(each -> new Arrow(each, isTested ? any(depth - 1) : each)).toList());
  }

  /** Takes a function and gives its result. No test can tell two of these apart. */
  private Arrow caller(Type argument, Type result) {
    return new Arrow(new Arrow(new Union(List.of(argument, basic())), result), result);
  }

  /** Inhabited parts that make up the type, and that tests can tell apart. */
  List<Type> cases(Type type) {
    List<Type> members = Relations.members(type);
    if (!Relations.areSeparable(members)) {
      return List.of(type);
    }
    List<Type> finer = new ArrayList<>();
    for (Type member : members) {
      finer.addAll(members.size() == 1 || dice.chance(25) ? split(member) : List.of(member));
    }
    return finer.size() <= 5 && Relations.areSeparable(finer) ? finer : members;
  }

  private List<Type> split(Type type) {
    if (type instanceof Range range && range.least() < range.most()) {
      int cut = Math.max(range.least(), Math.min(range.most() - 1, dice.below(4)));
      return List.of(new Range(range.least(), cut), new Range(cut + 1, range.most()));
    } else if (type instanceof Pair pair && dice.chance(50)) {
      return cases(pair.first()).stream().<Type>map(part -> new Pair(part, pair.second())).toList();
    } else if (type instanceof Pair pair) {
      return cases(pair.second()).stream().<Type>map(part -> new Pair(pair.first(), part)).toList();
    }
    return List.of(type);
  }
}
