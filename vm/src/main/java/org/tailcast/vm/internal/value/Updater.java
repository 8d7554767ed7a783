package org.tailcast.vm.internal.value;

import org.jspecify.annotations.Nullable;

/** Replaces or adds fields of records at one site, and remembers its plan for the last shape. */
public final class Updater implements Combinator {
  private final Shape given;
  private @Nullable Shape source;
  private Shape target;

  /** For each field of the target, its place in the source, or minus the number of its operand. */
  private int[] origins = {};

  public Updater(Shape given) {
    this.given = given;
    target = given;
  }

  /** Takes the record, and then a value for each given label. */
  @Override
  public Object apply(Object[] operands) {
    Shape found = RecordValue.shapeOf(operands[0]);
    if (found != source) {
      plan(found);
    }
    Object[] fields = new Object[origins.length];
    for (int place = 0; place < fields.length; place++) {
      int origin = origins[place];
      fields[place] = origin < 0 ? operands[-origin] : RecordValue.field(operands[0], origin);
    }
    return RecordValue.of(target, fields);
  }

  private void plan(Shape found) {
    target = found.with(given);
    origins = new int[target.size()];
    for (int place = 0; place < origins.length; place++) {
      String label = target.labels().get(place);
      int operand = given.placeOf(label) + 1;
      origins[place] = operand > 0 ? -operand : found.placeOf(label);
    }
    source = found;
  }
}
