package org.tailcast.vm.internal.value;

import org.jspecify.annotations.Nullable;

/** Takes a field from records at one site, and remembers its place in the last shape. */
public final class Selector {
  private final String label;
  private @Nullable Shape shape;
  private int place;

  public Selector(String label) {
    this.label = label;
  }

  public Object select(Object value) {
    return value instanceof RecordValue record && record.shape == shape
        ? record.field(place)
        : selectSlowly(value);
  }

  private Object selectSlowly(Object value) {
    Shape found = RecordValue.shapeOf(value);
    if (found != shape) {
      place = placeOf(label, value);
      shape = found;
    }
    return RecordValue.field(value, place);
  }

  /**
   * The field at a place of a likely shape. A record of another shape has it found by its label.
   */
  public static Object select(Object value, Shape likely, int place) {
    if (value instanceof RecordValue record && record.shape == likely) {
      return record.field(place);
    }
    return RecordValue.field(
        value,
        RecordValue.shapeOf(value) == likely ? place : placeOf(likely.labels().get(place), value));
  }

  private static int placeOf(String label, Object record) {
    int place = RecordValue.shapeOf(record).placeOf(label);
    if (place < 0) {
      throw Notation.expected("a record with the field " + label, record);
    }
    return place;
  }
}
