package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.typed.Uses;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/**
 * Takes gradual types apart. It follows their syntax where there is a {@code ?}, because the two
 * extrema forget too much: the upper one of {@code ? -> Int} is all functions.
 */
final class Shapes {
  private static final int MAXIMUM_CLAUSES = 10_000;

  /** A union of up to so many parts is worth tidying. */
  private static final int FEW = 8;

  /**
   * An intersection of arrows.
   *
   * @param isUnknown whether one of them stands for a {@code ?}, which a cast has to make true
   */
  record Overloads(List<GradualType> arrows, boolean isUnknown) {}

  private record Halves(GradualType first, GradualType second) {
    Halves swapped() {
      return new Halves(/* first= */ second, /* second= */ first);
    }
  }

  private final GradualTypes types;
  private final SetTypes sets;
  private final Uses relation;
  private SetType lastBound;
  private SetType lastComplement;

  Shapes(GradualTypes types, Uses relation) {
    this.relation = relation;
    this.types = types;
    sets = types.sets();
    lastBound = sets.any();
    lastComplement = sets.empty();
  }

  boolean isEmpty(GradualType type) {
    return sets.isEmpty(types.upper(type));
  }

  GradualType join(List<GradualType> parts) {
    GradualType union = types.union(parts);
    if (union.form() == Form.UNION && !union.isStatic() && union.parts().size() <= FEW) {
      return withoutNeedlessBounds(union);
    }
    if (union.form() != Form.UNION || !union.isStatic()) {
      return union;
    }
    if (union.parts().stream().allMatch(Shapes::isBasic)) {
      return types.reify(types.upper(union));
    }
    return union.parts().size() <= FEW ? types.union(greatest(union.parts())) : union;
  }

  private static boolean isBasic(GradualType type) {
    return (type.form() == Form.NEGATION ? type.part(0) : type).form() == Form.BASIC;
  }

  /** Beside {@code Int}, an Int with unknown bounds adds nothing. */
  private GradualType withoutNeedlessBounds(GradualType union) {
    GradualType integers = types.named("Int");
    List<GradualType> kept = new ArrayList<>(union.parts());
    if (kept.contains(integers)) {
      kept.removeIf(
          part -> part != integers && sets.isSubtype(types.upper(part), types.upper(integers)));
    }
    return types.union(kept);
  }

  private List<GradualType> greatest(List<GradualType> parts) {
    List<GradualType> kept = new ArrayList<>();
    for (GradualType part : parts) {
      if (kept.stream().noneMatch(other -> sets.isSubtype(types.upper(part), types.upper(other)))) {
        kept.removeIf(other -> sets.isSubtype(types.upper(other), types.upper(part)));
        kept.add(part);
      }
    }
    return kept;
  }

  GradualType meet(GradualType left, GradualType right) {
    if (right.isStatic()) {
      return restrict(left, types.upper(right));
    }
    return left.isStatic()
        ? restrict(right, types.upper(left))
        : types.intersection(List.of(left, right));
  }

  /** The part of a type that lies in a static one. */
  GradualType restrict(GradualType type, SetType bound) {
    if (type.form() != Form.RECORD) {
      return restrictAnew(type, bound);
    }
    // A chain of tests meets each case of a union once for each outcome of each test.
    if (areRecordsApart(types.upper(type), bound) && bound.variable() == null) {
      return types.empty();
    }
    return bound.variable() == null && areRecordsApart(types.upper(type), complement(bound))
        ? type
        : restrictAnew(type, bound);
  }

  private SetType complement(SetType bound) {
    if (bound != lastBound) {
      lastComplement = sets.negate(bound);
      lastBound = bound;
    }
    return lastComplement;
  }

  private GradualType restrictAnew(GradualType type, SetType bound) {
    SetType upper = types.upper(type);
    if (sets.isSubtype(upper, bound)) {
      return type;
    }
    if (!sets.overlap(upper, bound)) {
      return types.empty();
    }
    GradualType body = type.isBinder() ? type.part(0) : type;
    // Writing a union of records anew would be quadratic in its cases, so the written ones are
    // kept.
    boolean isOfRecords =
        body.form() == Form.UNION && body.parts().size() > FEW && body.has(Form.RECORD);
    if (type.isStatic() && !isOfRecords) {
      return types.reify(sets.isSubtype(bound, upper) ? bound : sets.intersect(upper, bound));
    }
    if (type.isBinder()) {
      return restrict(type.part(0), bound);
    }
    if (type.form() == Form.UNION) {
      return types.union(type.parts().stream().map(part -> restrict(part, bound)).toList());
    }
    List<GradualType> gradual = new ArrayList<>();
    SetType known = bound;
    for (GradualType part : type.form() == Form.INTERSECTION ? type.parts() : List.of(type)) {
      if (part.isStatic()) {
        known = sets.intersect(known, types.upper(part));
      } else {
        gradual.add(part);
      }
    }
    gradual.add(types.reify(known));
    return types.intersection(gradual);
  }

  /** A quick test that two types share no record. */
  boolean areRecordsApart(SetType left, SetType right) {
    for (Box one : sets.records().boxes(left)) {
      for (Box other : sets.records().boxes(right)) {
        if (sets.records().intersect(one, other) != null) {
          return false;
        }
      }
    }
    return true;
  }

  /** Of the pairs in a type. */
  GradualType first(GradualType type) {
    return projection(rectangles(type));
  }

  GradualType second(GradualType type) {
    return projection(rectangles(type).stream().map(Halves::swapped).toList());
  }

  /** Among several, a rectangle that a test may have emptied adds only what might be there. */
  private GradualType projection(List<Halves> rectangles) {
    List<GradualType> parts = new ArrayList<>();
    for (Halves each : rectangles) {
      boolean mayBeEmpty =
          rectangles.size() > 1
              && each.second() != types.unknown()
              && sets.isEmpty(types.lower(each.second()));
      parts.add(mayBeEmpty ? atMost(each.first()) : each.first());
    }
    return join(parts);
  }

  /** A type that may turn out to be anything up to another. */
  GradualType atMost(GradualType bound) {
    if (relation.mayHoldUncast(bound)) {
      relation.noteUncastUnknown();
    }
    return types.intersection(List.of(bound, types.unknown()));
  }

  /** The second components that can go with a first of some type. */
  GradualType secondBeside(GradualType type, GradualType first) {
    return join(
        rectangles(type).stream()
            .filter(halves -> sets.overlap(types.upper(halves.first()), types.upper(first)))
            .map(Halves::second)
            .toList());
  }

  private List<Halves> rectangles(GradualType type) {
    if (!sets.overlap(types.upper(type), sets.allPairs())) {
      return List.of();
    }
    if (type.isBinder() && type.part(0).parts().size() <= FEW && !type.arguments().isEmpty()) {
      // Its arguments may be types that the engine would write in another way.
      return type.part(0).form() == Form.UNION
          ? type.part(0).parts().stream().flatMap(part -> rectangles(part).stream()).toList()
          : rectangles(type.part(0));
    }
    if (type.form() == Form.PAIR) {
      return List.of(new Halves(type.part(0), type.part(1)));
    }
    if (type.isStatic()) {
      return sets.products().rectangles(types.upper(type)).stream()
          .map(each -> new Halves(types.reify(each.first()), types.reify(each.second())))
          .toList();
    }
    return switch (type.form()) {
      case UNKNOWN -> List.of(new Halves(type, type));
      case INTERSECTION ->
          product(type.parts().stream().map(this::rectangles).toList(), this::both);
      case NEGATION -> rectangles(approximate(type));
      default -> type.parts().stream().flatMap(part -> rectangles(part).stream()).toList();
    };
  }

  private @Nullable Halves both(Halves left, Halves right) {
    GradualType first = meet(left.first(), right.first());
    GradualType second = meet(left.second(), right.second());
    return isEmpty(first) || isEmpty(second) ? null : new Halves(first, second);
  }

  /** The functions in a type, as a union. */
  List<Overloads> overloads(GradualType type) {
    if (!sets.overlap(types.upper(type), sets.allFunctions())) {
      return List.of();
    }
    if (type.form() == Form.ARROW) {
      return List.of(new Overloads(List.of(type), false));
    }
    if (type.isStatic() && !type.isBinder() && !isOfArrows(type)) {
      return sets.arrows().overloads(types.upper(type)).stream().map(this::reify).toList();
    }
    return switch (type.form()) {
      case UNKNOWN -> List.of(new Overloads(List.of(types.arrow(type, type)), true));
      case INTERSECTION ->
          product(type.parts().stream().map(this::overloads).toList(), Shapes::both);
      case NEGATION -> overloads(approximate(type));
      default -> type.parts().stream().flatMap(part -> overloads(part).stream()).toList();
    };
  }

  private static boolean isOfArrows(GradualType type) {
    return type.form() == Form.INTERSECTION
        && type.parts().stream().allMatch(part -> part.form() == Form.ARROW);
  }

  private Overloads reify(List<Literal> arrows) {
    return new Overloads(
        arrows.stream()
            .map(arrow -> types.arrow(types.reify(arrow.left()), types.reify(arrow.right())))
            .toList(),
        false);
  }

  private static Overloads both(Overloads left, Overloads right) {
    Set<GradualType> arrows = new LinkedHashSet<>(left.arrows());
    arrows.addAll(right.arrows());
    return new Overloads(List.copyOf(arrows), left.isUnknown() || right.isUnknown());
  }

  GradualType approximate(GradualType negation) {
    relation.noteUncastUnknown();
    return types.intersection(List.of(types.unknown(), types.reify(types.erased(negation))));
  }

  static <T> List<T> product(List<List<T>> factors, BiFunction<T, T, @Nullable T> combine) {
    List<T> product = factors.get(0);
    for (List<T> factor : factors.subList(1, factors.size())) {
      List<T> next = new ArrayList<>();
      for (T left : product) {
        for (T right : factor) {
          T combined = combine.apply(left, right);
          if (combined != null) {
            next.add(combined);
          }
        }
        if (next.size() > MAXIMUM_CLAUSES) {
          throw new Rejection("this type is too complex: it has too many cases", null);
        }
      }
      product = next;
    }
    return product;
  }

  /** The cells of one kind in a type, as a union of cells that each have some views at once. */
  List<List<GradualType>> views(GradualType type, Constructor kind) {
    if (!sets.overlap(types.upper(type), sets.all(kind))) {
      return List.of();
    }
    if (type.form().isCell()) {
      return List.of(type.parts());
    }
    if (type.isStatic() && !type.isBinder()) {
      return sets.cells().clauses(types.upper(type), kind).stream()
          .map(clause -> clause.lefts().stream().map(types::reify).toList())
          .toList();
    }
    return switch (type.form()) {
      case UNKNOWN -> List.of(List.of(types.unknown()));
      case INTERSECTION ->
          product(
              type.parts().stream().map(part -> views(part, kind)).toList(),
              (left, right) -> Stream.concat(left.stream(), right.stream()).distinct().toList());
      case NEGATION -> views(approximate(type), kind);
      default -> type.parts().stream().flatMap(part -> views(part, kind).stream()).toList();
    };
  }

  boolean isWrittenAsCell(GradualType type) {
    return type.isBinder() ? isWrittenAsCell(type.part(0)) : type.form().isCell();
  }
}
