package org.tailcast.vm.internal.cast.set;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Literal;
import org.tailcast.vm.internal.type.set.Members;
import org.tailcast.vm.internal.type.set.Products;
import org.tailcast.vm.internal.type.set.Rectangle;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Data;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Shape;

/**
 * A static type, ready for values. A value <i>fits</i> it if some value of the same shape is in it,
 * where all functions have one shape, as have all refs and all arrays. The type engine is asked
 * each thing once.
 */
final class CheckedType implements TypeTest {
  /** A type that looks deeper into pairs and records than this remembers its verdicts in them. */
  private static final int SHALLOW_LEVELS = 3;

  static final int SHALLOW = -1;
  private static final int UNDECIDED = -2;

  /** The pairs of the type: those that fit the first and the second type at some index. */
  static final class Pairs {
    final CheckedType[] firsts;
    final CheckedType[] seconds;

    Pairs(CheckedType[] firsts, CheckedType[] seconds) {
      this.firsts = firsts;
      this.seconds = seconds;
    }
  }

  final SetType type;
  final boolean fitsFunctions;

  /** Whether it allows only the calls and writes that are safe on every value of the type. */
  final boolean isStrict;

  private final SetCasts system;
  private final boolean isAny;
  private final boolean allIntegers;
  private final @Nullable Object someAtom;

  private final boolean fitsRefs;
  private final boolean fitsArrays;

  private int fact = UNDECIDED;
  private @Nullable CheckedType strict;
  private @Nullable ByShape<Rows> rows;
  private @Nullable Pairs pairs;
  private @Nullable Boolean isLenient;
  private @Nullable Boolean admitsFunctions;
  private @Nullable Selection<CheckedType> firstRule;
  private @Nullable Selection<CheckedType> secondRule;
  private @Nullable Selection<CallRule.Types> callRule;

  CheckedType(SetCasts system, SetType type, boolean isStrict) {
    this.isStrict = isStrict;
    this.system = system;
    this.type = type;
    SetTypes sets = system.sets;
    isAny = sets.isSubtype(sets.any(), type);
    fitsFunctions = sets.overlap(type, sets.allFunctions());
    fitsRefs = sets.overlap(type, sets.all(Constructor.REF));
    fitsArrays = sets.overlap(type, sets.all(Constructor.ARRAY));
    allIntegers = type.integers().isAll();
    Members atoms = type.members(Sort.ATOM);
    someAtom = atoms.isCofinite() || atoms.isEmpty() ? null : Atoms.named(atoms.keys().get(0));
  }

  static boolean isFunction(Object value) {
    return value instanceof CastFunction || value instanceof Block || Data.isFunction(value);
  }

  SetTypes sets() {
    return system.sets;
  }

  GradualTypes types() {
    return system.types;
  }

  /** Whether a function can pass every call that a wrapper sees, and yet not have this type. */
  boolean isLenient() {
    if (isLenient == null) {
      system.sets.beginQuery();
      List<List<Literal>> clauses = system.sets.arrows().overloads(type);
      isLenient =
          clauses.size() > 1
              || clauses.stream()
                  .anyMatch(
                      arrows ->
                          system
                              .sets
                              .contents()
                              .areIndistinct(arrows.stream().map(Literal::left).toList()));
    }
    return isLenient;
  }

  boolean isAny() {
    return isAny;
  }

  /** A quick way to say yes, for one atom of the type. */
  boolean isItsAtom(Object value) {
    return value == someAtom;
  }

  GradualType reify() {
    system.sets.beginQuery();
    return system.types.reify(type);
  }

  @Override
  public boolean test(Object value) {
    return (value instanceof Pair pair && !isAny) ? testPair(pair) : testPart(value);
  }

  /**
   * Small, and not recursive on its usual paths, so that HotSpot inlines it into {@link #testPair}.
   */
  private boolean testPart(Object value) {
    if (value instanceof Long) {
      return allIntegers || type.hasConstant(value);
    }
    if (value instanceof CastFunction || value instanceof Block) {
      return fitsFunctions;
    }
    return isAny
        || isItsAtom(value)
        || (value instanceof CastPair view && view.chain.meet == this)
        || testOther(value);
  }

  private boolean testOther(Object value) {
    Pair pair = Pair.behind(value);
    if (pair != null) {
      return testPair(pair);
    }
    RecordValue record = RecordValue.behind(value);
    if (record != null) {
      return fact() == SHALLOW
          ? rows(record.shape).test(record)
          : system.deepCheck.test(record, this);
    }
    Kind kind = Kind.of(value);
    if (kind == Kind.REF || kind == Kind.ARRAY) {
      return kind == Kind.REF ? fitsRefs : fitsArrays;
    }
    return kind == Kind.FUNCTION ? fitsFunctions : type.hasConstant(value);
  }

  private boolean testPair(Pair pair) {
    Pairs parts = pairs();
    if (fact() != SHALLOW) {
      return system.deepCheck.test(pair, this);
    }
    for (int i = 0; i < parts.firsts.length; i++) {
      if (parts.firsts[i].testPart(pair.first) && parts.seconds[i].testPart(pair.second)) {
        return true;
      }
    }
    return false;
  }

  Pairs pairs() {
    return pairs != null ? pairs : findPairs();
  }

  private Pairs findPairs() {
    system.sets.beginQuery();
    Products products = system.sets.products();
    List<Rectangle> rectangles = products.rectangles(type);
    CheckedType[] firsts = new CheckedType[rectangles.size()];
    CheckedType[] seconds = new CheckedType[rectangles.size()];
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = system.fit(rectangles.get(i).first());
      seconds[i] = system.fit(rectangles.get(i).second());
    }
    pairs = new Pairs(firsts, seconds);
    return pairs;
  }

  Rows rows(Shape shape) {
    if (rows == null) {
      rows = new ByShape<>(each -> Rows.of(system, type, each));
    }
    return rows.get(shape);
  }

  /** Under which number verdicts are remembered, or {@link #SHALLOW}. */
  int fact() {
    if (fact == UNDECIDED) {
      system.sets.beginQuery();
      boolean isShallow = system.sets.contents().isShallow(type, SHALLOW_LEVELS);
      fact = isShallow ? SHALLOW : system.deepCheck.newFact();
    }
    return fact;
  }

  /** The same type, read strictly. To a chain it is another. */
  CheckedType strict() {
    if (strict == null) {
      strict = new CheckedType(system, type, true);
    }
    return strict;
  }

  /** Or cells: whether a cast to this type may have something to wrap. */
  boolean admitsFunctions() {
    if (admitsFunctions == null) {
      admitsFunctions = system.sets.contents().isHigherOrder(type);
    }
    return admitsFunctions;
  }

  /** The type for the first component of a pair, given its second. */
  Selection<CheckedType> firstRule() {
    if (firstRule == null) {
      firstRule = projection(pairs().seconds, pairs().firsts);
    }
    return firstRule;
  }

  Selection<CheckedType> secondRule() {
    if (secondRule == null) {
      secondRule = projection(pairs().firsts, pairs().seconds);
    }
    return secondRule;
  }

  private Selection<CheckedType> projection(CheckedType[] given, CheckedType[] wanted) {
    return new Selection<>(
        List.of(given),
        fitting -> {
          system.sets.beginQuery();
          List<SetType> parts = fitting.stream().mapToObj(i -> wanted[i].type).toList();
          return system.fit(system.sets.unionAll(parts));
        });
  }

  Selection<CallRule.Types> callRule() {
    if (callRule == null) {
      callRule = CallRule.of(system, this);
    }
    return callRule;
  }
}
