package org.tailcast.conformance.tc;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.tc.Type.Alias;
import org.tailcast.conformance.tc.Type.Applied;
import org.tailcast.conformance.tc.Type.Arrow;
import org.tailcast.conformance.tc.Type.Overload;
import org.tailcast.conformance.tc.Type.Pair;
import org.tailcast.conformance.tc.Type.Range;
import org.tailcast.conformance.tc.Type.Union;

/** What the generator knows about types. A yes is certain; a no may only mean that it is hard. */
final class Relations {
  /** Deep enough to see the tag of a pair in a pair. */
  static final int OUTLINE_DEPTH = 3;

  private static final int UNFOLDINGS = 3;

  private Relations() {}

  static boolean isSubtype(Type source, Type target) {
    return isSubtype(source, target, UNFOLDINGS);
  }

  private static boolean isSubtype(Type source, Type target, int fuel) {
    if (source.equals(target) || target.equals(Type.ANY)) {
      return true;
    } else if (source instanceof Union union) {
      return union.members().stream().allMatch(member -> isSubtype(member, target, fuel));
    } else if (target instanceof Union union
        && union.members().stream().anyMatch(member -> isSubtype(source, member, fuel))) {
      return true;
    } else if (source instanceof Applied applied) {
      return fuel > 0 && isSubtype(applied.unfold(), target, fuel - 1);
    } else if (target instanceof Applied applied) {
      return fuel > 0 && isSubtype(source, applied.unfold(), fuel - 1);
    } else if (source instanceof Overload overload) {
      return overload.arrows().stream().anyMatch(arrow -> isSubtype(arrow, target, fuel));
    } else if (source instanceof Range inner && target instanceof Range outer) {
      return outer.least() <= inner.least() && inner.most() <= outer.most();
    } else if (source instanceof Type.Fields inner && target instanceof Type.Fields outer) {
      return (outer.isOpen() || (!inner.isOpen() && inner.fields().size() == outer.fields().size()))
          && outer.fields().keySet().stream()
              .allMatch(
                  label ->
                      inner.fields().containsKey(label)
                          && isSubtype(inner.fields().get(label), outer.fields().get(label), fuel));
    } else if (source instanceof Pair inner && target instanceof Pair outer) {
      return isSubtype(inner.first(), outer.first(), fuel)
          && isSubtype(inner.second(), outer.second(), fuel);
    }
    return source instanceof Arrow inner
        && target instanceof Arrow outer
        && isSubtype(outer.domain(), inner.domain(), fuel)
        && isSubtype(inner.result(), outer.result(), fuel);
  }

  static Type union(List<Type> types) {
    List<Type> members = new ArrayList<>();
    for (Type type : types) {
      if (members.stream().noneMatch(member -> isSubtype(type, member))) {
        members.removeIf(member -> isSubtype(member, type));
        members.add(type);
      }
    }
    return members.size() == 1 ? members.get(0) : new Union(List.copyOf(members));
  }

  static Type unfold(Type type) {
    return type instanceof Applied applied ? applied.unfold() : type;
  }

  /** The parts of a type that are neither unions nor aliases. */
  static List<Type> members(Type type) {
    return unfold(type) instanceof Union union
        ? union.members().stream().flatMap(member -> members(member).stream()).toList()
        : List.of(unfold(type));
  }

  /** A supertype that can be tested for. It has no alias, as a definition may be loosened. */
  static Type outline(Type type, int depth) {
    Type plain = unfold(type);
    if (depth == 0 || plain instanceof Type.Variable) {
      return Type.ANY;
    } else if (plain instanceof Type.Cell cell) {
      return new Type.Named(cell.kind());
    } else if (plain instanceof Type.Fields record) {
      return record.map(field -> outline(field, depth - 1));
    } else if (plain instanceof Union union) {
      return union(union.members().stream().map(member -> outline(member, depth)).toList());
    } else if (plain instanceof Pair pair) {
      return new Pair(outline(pair.first(), depth - 1), outline(pair.second(), depth - 1));
    }
    return plain instanceof Arrow || plain instanceof Overload ? Type.FUN : plain;
  }

  /** Whether a test can tell the two apart. */
  static boolean areSeparable(Type left, Type right) {
    return areDisjoint(outline(left, OUTLINE_DEPTH), outline(right, OUTLINE_DEPTH));
  }

  static boolean areSeparable(List<Type> types) {
    for (int i = 0; i < types.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!areSeparable(types.get(i), types.get(j))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean areDisjoint(Type left, Type right) {
    if (left instanceof Union union) {
      return union.members().stream().allMatch(member -> areDisjoint(member, right));
    } else if (right instanceof Union) {
      return areDisjoint(right, left);
    } else if (left instanceof Range one && right instanceof Range other) {
      return one.most() < other.least() || other.most() < one.least();
    } else if (left instanceof Type.Fields one && right instanceof Type.Fields other) {
      return excludes(one, other) || excludes(other, one);
    } else if (left instanceof Pair one && right instanceof Pair other) {
      return areDisjoint(one.first(), other.first()) || areDisjoint(one.second(), other.second());
    }
    return !left.equals(right) && !left.equals(Type.ANY) && !right.equals(Type.ANY);
  }

  /** Whether one has a field that the other cannot have. */
  private static boolean excludes(Type.Fields one, Type.Fields other) {
    return one.fields().keySet().stream()
        .anyMatch(
            label ->
                other.fields().containsKey(label)
                    ? areDisjoint(one.fields().get(label), other.fields().get(label))
                    : !other.isOpen());
  }

  /** Whether {@code =} is safe on it, however the program's aliases are loosened. */
  static boolean isComparable(Type type) {
    if (type instanceof Union union) {
      return union.members().stream().allMatch(Relations::isComparable);
    } else if (type instanceof Pair pair) {
      return isComparable(pair.first()) && isComparable(pair.second());
    } else if (type instanceof Type.Fields record) {
      return !record.isOpen()
          && record.fields().values().stream().allMatch(Relations::isComparable);
    } else if (type instanceof Applied applied) {
      return applied.alias() == Alias.LIST && isComparable(applied.argument());
    }
    return !(type instanceof Arrow
        || type instanceof Overload
        || type instanceof Type.Variable
        || type.equals(Type.ANY));
  }
}
