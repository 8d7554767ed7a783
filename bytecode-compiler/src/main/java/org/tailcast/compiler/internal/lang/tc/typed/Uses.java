package org.tailcast.compiler.internal.lang.tc.typed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tailcast.vm.internal.type.set.Intervals;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** What it takes to use a value of one type at another: nothing, a cast, or the impossible. */
public final class Uses {
  private static final int WIDE = 32;

  private final GradualTypes types;
  private final SetTypes sets;
  private final Map<GradualType, OverlapIndex> wideUnions = new HashMap<>();
  private final Map<GradualType, Map<GradualType, Boolean>> plainlyWithin = new HashMap<>();
  private final Map<GradualType, Boolean> holdsLooseInteger = new HashMap<>();
  private final GradualType looseInteger;
  private boolean trustsAnnotations;
  private boolean isUnknownAlwaysCast = true;
  private final Map<GradualType, GradualType> unknownAsVariable;

  public Uses(GradualTypes types) {
    this.types = types;
    sets = types.sets();
    unknownAsVariable = Map.of(types.unknown(), types.newVariable("unknown"));
    looseInteger = types.newAlias("Int", List.of());
    looseInteger.define(types.intersection(List.of(types.named("Int"), types.unknown())));
  }

  /**
   * An Int with unknown bounds, which arithmetic on a {@code ?} gives. It is written {@code Int},
   * and differs from that only in that a cast can take it to an interval.
   */
  public GradualType looseInteger() {
    return looseInteger;
  }

  /** For a program without cells and type variables, in which every closure can protect itself. */
  public void trustAnnotations() {
    trustsAnnotations = true;
  }

  /** Notes that a function or a cell may have type {@code ?} although no cast has reached it. */
  public void noteUncastUnknown() {
    isUnknownAlwaysCast = false;
  }

  public boolean isUnknownAlwaysCast() {
    return isUnknownAlwaysCast;
  }

  public boolean isFree(GradualType source, GradualType target) {
    return source == target || isPlainlyWithin(source, target) || alwaysWorks(source, target);
  }

  public boolean isCast(Node.Use use) {
    return use.isChecked() || !isFree(use.value().type(), use.type());
  }

  /** A type that may be as small as nothing has only to meet the target. */
  public boolean canWork(GradualType source, GradualType target) {
    if (source == target || isPlainlyWithin(source, target)) {
      return true;
    }
    if (source.form().isCell() && source.form() == target.form()) {
      return fitsAtBest(source.part(0), target.part(0))
          && fitsAtBest(target.part(0), source.part(0));
    }
    GradualType known = tightened(source, target);
    SetType lower = types.lower(known);
    SetType wanted = types.upper(target);
    if (!sets.isEmpty(lower)) {
      return sets.isSubtype(lower, wanted);
    }
    SetType upper = types.upper(known);
    return sets.isEmpty(upper) || sets.isEmpty(wanted) || sets.overlap(upper, wanted);
  }

  private boolean fitsAtBest(GradualType source, GradualType target) {
    return sets.isSubtype(types.lower(source), types.upper(target));
  }

  /** The bounds of an integer matter only to a type that has some. */
  public GradualType tightened(GradualType source, GradualType target) {
    if (source.isStatic() || !source.has(Form.ALIAS)) {
      return source;
    }
    Boolean holds = holdsLooseInteger.get(source);
    if (holds == null) {
      holds = source.reaches(part -> part == looseInteger);
      holdsLooseInteger.put(source, holds);
    }
    return holds && !target.reaches(this::hasBounds)
        ? types.substitute(source, Map.of(looseInteger, types.named("Int")))
        : source;
  }

  private boolean hasBounds(GradualType type) {
    Intervals integers = types.upper(type.form() == Form.BASIC ? type : types.any()).integers();
    return !integers.isEmpty() && !integers.isAll();
  }

  /**
   * Subtyping of the erased types makes a use safe. A function or a cell that goes into {@code ?}
   * is cast all the same, so that misusing it later blames this place.
   */
  private boolean alwaysWorks(GradualType source, GradualType target) {
    SetType erased = types.erased(source);
    return sets.isSubtype(erased, types.erased(target))
        && (!sets.contents().isHigherOrder(erased)
            || (types.counterexample(source, target) == null
                && !hidesBehindUnknown(source, target)));
  }

  /**
   * The least reading of {@code ? * Ref(Int)} is empty and so lies within {@code ?}, although the
   * cell has met no cast. With a variable for {@code ?}, it does not. And to a later cast {@code
   * Ref(Int) | ?} is {@code Any}, which would take no write.
   */
  private boolean hidesBehindUnknown(GradualType source, GradualType target) {
    if (target.isStatic()) {
      return false;
    } else if ((source.has(Form.REF) || source.has(Form.ARRAY))
        && target.reaches(this::isAtLeast)) {
      return true;
    } else if (source.isStatic() || !mayHoldUncast(source)) {
      return false;
    }
    boolean hides =
        !sets.isSubtype(
            types.erased(types.substitute(source, unknownAsVariable)),
            types.erased(types.substitute(target, unknownAsVariable)));
    isUnknownAlwaysCast &= !(hides && trustsAnnotations);
    return hides && !trustsAnnotations;
  }

  private boolean isAtLeast(GradualType type) {
    return type.form() == Form.UNION && !type.isStatic() && types.erased(type) == sets.any();
  }

  /** Whether a value may hold a function or a cell that has not come by way of {@code ?}. */
  public boolean mayHoldUncast(GradualType type) {
    return mayHoldUncast(type, new HashMap<>());
  }

  private boolean mayHoldUncast(GradualType type, Map<GradualType, Boolean> known) {
    Boolean answer = known.putIfAbsent(type, false);
    if (answer == null) {
      Predicate<GradualType> mayHold = part -> mayHoldUncast(part, known);
      answer =
          switch (type.form()) {
            case UNKNOWN -> false;
            case BASIC -> sets.contents().isHigherOrder(types.erased(type));
            case INTERSECTION -> type.parts().stream().allMatch(mayHold);
            case UNION, PAIR, REC, ALIAS -> type.parts().stream().anyMatch(mayHold);
            case RECORD -> type.signature().isOpen() || type.parts().stream().anyMatch(mayHold);
            case NEGATION, ARROW, REF, ARRAY, VARIABLE -> true;
          };
      known.put(type, answer);
    }
    return answer;
  }

  /**
   * Subtyping by the written form, where that is enough to show it. A type that has been built in
   * many steps shares its parts, and working out its meaning would take quadratic time.
   */
  private boolean isPlainlyWithin(GradualType source, GradualType target) {
    if (!source.isStatic()
        || !target.isStatic()
        || (source.form() != Form.UNION && source.form() != Form.PAIR)) {
      return false;
    }
    return isWithin(
        source, target, plainlyWithin.computeIfAbsent(target, unused -> new HashMap<>()));
  }

  private boolean isWithin(
      GradualType source, GradualType target, Map<GradualType, Boolean> known) {
    Boolean answer = known.get(source);
    if (answer == null) {
      answer = source == target || decideWithin(source, target, known);
      known.put(source, answer);
    }
    return answer;
  }

  private boolean decideWithin(
      GradualType source, GradualType target, Map<GradualType, Boolean> known) {
    if (source.form() == Form.UNION) {
      for (GradualType part : source.parts()) {
        if (!isWithin(part, target, known)) {
          return false;
        }
      }
      return true;
    }
    GradualType body = target.isBinder() ? target.part(0) : target;
    List<GradualType> cases = body.form() == Form.UNION ? body.parts() : List.of(body);
    if (source.form() != Form.PAIR || target == types.any()) {
      return target == types.any() || sets.isSubtype(types.upper(source), types.upper(target));
    }
    if (cases.size() >= WIDE) {
      // Each arm of a large match may give one case of a union that has as many.
      OverlapIndex index =
          wideUnions.computeIfAbsent(
              target, unused -> OverlapIndex.ofPairs(sets, types.upper(target)));
      SetType pair = types.upper(source);
      return sets.isSubtype(pair, sets.unionAll(index.candidates(pair)));
    }
    for (GradualType each : cases) {
      if (each.form() == Form.PAIR && isPart(source, each, 0) && isPart(source, each, 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean isPart(GradualType source, GradualType target, int index) {
    GradualType wanted = target.part(index);
    return isWithin(
        source.part(index),
        wanted,
        plainlyWithin.computeIfAbsent(wanted, unused -> new HashMap<>()));
  }
}
