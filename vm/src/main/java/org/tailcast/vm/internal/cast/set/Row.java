package org.tailcast.vm.internal.cast.set;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.type.set.Box;
import org.tailcast.vm.internal.type.set.Signature;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Shape;

/** A box of a record type, laid out for one shape that it allows. */
final class Row implements TypeTest {
  /** The type at each place of the shape. */
  final CheckedType[] fields;

  /** The places whose type is not Any. Those of one constant come first, as they decide soonest. */
  final int[] tested;

  private Row(CheckedType[] fields) {
    this.fields = fields;
    tested =
        IntStream.range(0, fields.length)
            .filter(place -> !fields[place].isAny())
            .boxed()
            .sorted(Comparator.comparing(place -> fields[place].type.onlyConstant() == null))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Null if no record of the box has this shape. */
  static @Nullable Row of(SetCasts system, Box box, Shape shape) {
    int listed = 0;
    for (int i = 0; i < box.labels().size(); i++) {
      if (shape.placeOf(box.labels().get(i)) >= 0) {
        listed++;
      } else if (!box.fields().get(i).mayBeAbsent()) {
        return null;
      }
    }
    if (box.rest() == (listed == shape.size() ? Box.Rest.MORE : Box.Rest.CLOSED)) {
      return null;
    }
    Box.Field others = system.sets.records().field(box, Signature.OTHERS);
    CheckedType[] fields = new CheckedType[shape.size()];
    for (int place = 0; place < fields.length; place++) {
      Box.Field field = box.find(shape.labels().get(place));
      fields[place] = system.fit((field != null ? field : others).type());
    }
    return new Row(fields);
  }

  /** Of a record of its shape. */
  @Override
  public boolean test(Object value) {
    RecordValue record = (RecordValue) value;
    for (int place : tested) {
      if (!fields[place].test(record.field(place))) {
        return false;
      }
    }
    return true;
  }
}
