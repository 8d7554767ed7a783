package org.tailcast.vm.internal.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;

/** An immutable record: a field for each label of its shape, in the same order. */
public final class RecordValue implements Value {
  public final Shape shape;
  private final Object[] fields;

  /** What the cast system has found out about this record, so that it need not look again. */
  public @Nullable Object facts;

  private RecordValue(Shape shape, Object[] fields) {
    this.shape = shape;
    this.fields = fields;
  }

  /** Stands for a record, and casts the fields that are taken from it. */
  public abstract static class View implements Value {
    public final RecordValue record;

    protected View(RecordValue record) {
      this.record = record;
    }

    /** The field at a place of the record's shape. */
    public abstract Object field(int place);

    @Override
    public final Kind kind() {
      return Kind.RECORD;
    }

    @Override
    public final Object under() {
      return record;
    }
  }

  /** Takes over the array. */
  public static RecordValue of(Shape shape, Object[] fields) {
    HeapAlarm.current.check();
    return new RecordValue(shape, fields);
  }

  @Override
  public Kind kind() {
    return Kind.RECORD;
  }

  @Override
  public List<Object> parts() {
    return Collections.unmodifiableList(Arrays.asList(fields));
  }

  public Object field(int place) {
    return fields[place];
  }

  /** A field of a record, or of a view of one, through its cast. */
  public static Object field(Object value, int place) {
    return value instanceof RecordValue record ? record.fields[place] : ((View) value).field(place);
  }

  /** The record that a value is or stands for, for code that uses no function or cell inside it. */
  public static @Nullable RecordValue behind(Object value) {
    if (value instanceof RecordValue record) {
      return record;
    }
    return value instanceof View view ? view.record : null;
  }

  /** An error if the value is no record. */
  public static Shape shapeOf(Object value) {
    RecordValue record = behind(value);
    if (record == null) {
      throw Notation.expected("a record", value);
    }
    return record.shape;
  }
}
