package org.tailcast.vm.internal.cast.set;

import java.math.BigInteger;
import java.util.List;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Intervals;
import org.tailcast.vm.internal.type.set.Members;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Sort;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.CodePoint;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Shape;

/**
 * Tests for the common types that are a comparison or two. HotSpot trusts the fields of a constant
 * record, so in compiled code nothing else is left of them.
 */
final class QuickTests {
  /** A wider record is tested by a loop. */
  private static final int MOST_FIELDS = 8;

  private QuickTests() {}

  static TypeTest of(CheckedType fit) {
    SetTypes sets = fit.sets();
    sets.beginQuery();
    SetType type = fit.type;
    if (fit.isAny()) {
      return new Always();
    }
    if (sets.isSubtype(type, sets.integers(null, null))) {
      return integers(fit);
    }
    if (sets.isSubtype(type, sets.allFunctions())) {
      return new IsFunction();
    }
    if (sets.isSubtype(type, sets.allPairs())) {
      CheckedType.Pairs pairs = fit.pairs();
      return fit.fact() == CheckedType.SHALLOW && pairs.firsts.length == 1
          ? new IsPair(of(pairs.firsts[0]), of(pairs.seconds[0]))
          : fit;
    }
    if (sets.isSubtype(type, sets.all(Constructor.RECORD))) {
      return records(fit);
    }
    Members atoms = type.members(Sort.ATOM);
    if (sets.isSubtype(type, sets.all(Sort.ATOM))
        && !atoms.isCofinite()
        && atoms.keys().size() < 3) {
      List<String> names = atoms.keys();
      return new IsAtom(Atoms.named(names.get(0)), Atoms.named(names.get(names.size() - 1)));
    }
    return constants(fit);
  }

  private static TypeTest integers(CheckedType fit) {
    List<Intervals.Range> ranges = fit.type.integers().ranges();
    if (ranges.size() != 1) {
      return fit;
    }
    BigInteger least = ranges.get(0).least();
    BigInteger greatest = ranges.get(0).greatest();
    if ((least != null && least.bitLength() >= Long.SIZE)
        || (greatest != null && greatest.bitLength() >= Long.SIZE)) {
      return fit;
    }
    return new InRange(
        least == null ? Long.MIN_VALUE : least.longValue(),
        greatest == null ? Long.MAX_VALUE : greatest.longValue(),
        fit);
  }

  private static TypeTest records(CheckedType fit) {
    List<Box> boxes = fit.sets().records().boxes(fit.type);
    if (boxes.size() != 1 || fit.fact() != CheckedType.SHALLOW) {
      return fit;
    }
    Box box = boxes.get(0);
    if (box.rest() != Box.Rest.CLOSED || box.fields().stream().anyMatch(Box.Field::mayBeAbsent)) {
      return new HasRows(fit);
    }
    Shape shape = Shape.of(box.labels());
    Row row = fit.rows(shape).all[0];
    if (row.tested.length > MOST_FIELDS) {
      return new HasShape(shape, row);
    }
    TypeTest fields = new Always();
    for (int i = row.tested.length - 1; i >= 0; i--) {
      fields = new HasField(row.tested[i], of(row.fields[row.tested[i]]), fields);
    }
    return new HasShape(shape, fields);
  }

  private static TypeTest constants(CheckedType fit) {
    if (fit.type.onlyConstant() instanceof CodePoint character) {
      return new IsCharacter(character.code());
    }
    if (fit.type == fit.sets().characters(null, null)) {
      return new IsInstance(CodePoint.class);
    }
    for (Sort sort : Sort.ALL) {
      if (fit.type == fit.sets().all(sort)) {
        return new IsInstance(sort.constant("0").getClass());
      }
    }
    SetTypes sets = fit.sets();
    if (sets.isSubtype(sets.allPairs(), fit.type)) {
      return new Either(new IsPair(new Always(), new Always()), fit);
    }
    return fit.type.integers().isAll()
        ? new IntegerOr(fit.type.members(Sort.FLOAT).isAll(), fit)
        : fit;
  }

  private record Always() implements TypeTest {
    @Override
    public boolean test(Object value) {
      return true;
    }
  }

  private record InRange(long least, long greatest, CheckedType otherwise) implements TypeTest {
    @Override
    public boolean test(Object value) {
      return value instanceof Long small
          ? testInteger(small)
          : value instanceof BigInteger && otherwise.test(value);
    }

    @Override
    public boolean testInteger(long value) {
      return value >= least && value <= greatest;
    }
  }

  /** The operands of untyped arithmetic. */
  private record IntegerOr(boolean hasFloats, CheckedType otherwise) implements TypeTest {
    @Override
    public boolean test(Object value) {
      return value instanceof Long
          || (hasFloats && value instanceof Double)
          || otherwise.test(value);
    }

    @Override
    public boolean testInteger(long value) {
      return true;
    }
  }

  private record Either(TypeTest likely, CheckedType otherwise) implements TypeTest {
    @Override
    public boolean test(Object value) {
      return likely.test(value) || otherwise.test(value);
    }
  }

  private record IsAtom(Object one, Object other) implements TypeTest {
    @Override
    public boolean test(Object value) {
      return value == one || value == other;
    }
  }

  private record IsCharacter(int code) implements TypeTest {
    @Override
    public boolean test(Object value) {
      return value instanceof CodePoint character && character.code() == code;
    }
  }

  private record IsInstance(Class<?> sort) implements TypeTest {
    @Override
    public boolean test(Object value) {
      return sort.isInstance(value);
    }
  }

  private record IsFunction() implements TypeTest {
    @Override
    public boolean test(Object value) {
      return CheckedType.isFunction(value);
    }
  }

  private record IsPair(TypeTest first, TypeTest second) implements TypeTest {
    @Override
    public boolean test(Object value) {
      Pair pair = Pair.behind(value);
      return pair != null && first.test(pair.first) && second.test(pair.second);
    }
  }

  private record HasShape(Shape shape, TypeTest fields) implements TypeTest {
    @Override
    public boolean test(Object value) {
      RecordValue record = RecordValue.behind(value);
      return record != null && record.shape == shape && fields.test(record);
    }
  }

  private record HasField(int place, TypeTest field, TypeTest others) implements TypeTest {
    @Override
    public boolean test(Object record) {
      return field.test(((RecordValue) record).field(place)) && others.test(record);
    }
  }

  private record HasRows(CheckedType fit) implements TypeTest {
    @Override
    public boolean test(Object value) {
      RecordValue record = RecordValue.behind(value);
      return record != null && fit.rows(record.shape).test(record);
    }
  }
}
