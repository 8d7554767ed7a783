package org.tailcast.vm.internal.value;

import java.util.Arrays;
import java.util.List;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * A tuple, or a closure's captured values: a fixed row of fields, with numbers unboxed.
 *
 * <p>It comes in three sizes, so that most blocks are one small Java object that HotSpot can
 * scalar-replace. Compiled code uses the fields by name; they never change once filled.
 */
@SuppressWarnings("NullAway.Init") // Places that the layout does not use stay null, and unread.
public class Block implements Value {
  static final int NUMBERS = 1;
  static final int REFERENCES = 2;

  public final Layout layout;
  public long number0;
  public Object reference0;
  public Object reference1;

  public Block(Layout layout) {
    HeapAlarm.current.check();
    this.layout = layout;
  }

  /** Checks that a value is a block of this very layout. */
  public static Block of(Object value, Layout layout) {
    if (value instanceof Block block && block.layout == layout) {
      return block;
    }
    throw RunError.wrongSort("a tuple of another layout");
  }

  /** As {@link #of}, for a tuple of the first size. Testing for one class is quicker. */
  public static Block ofSmall(Object value, Layout layout) {
    return (value.getClass() == Block.class && ((Block) value).layout == layout)
        ? (Block) value
        : of(value, layout);
  }

  public static Medium ofMedium(Object value, Layout layout) {
    return (value.getClass() == Medium.class && ((Medium) value).layout == layout)
        ? (Medium) value
        : (Medium) of(value, layout);
  }

  @Override
  public final Kind kind() {
    return layout.kind();
  }

  @Override
  public final List<Object> parts() {
    return Arrays.asList(unpack(0));
  }

  public final long number(int place) {
    return switch (place) {
      case 0 -> number0;
      case 1 -> ((Medium) this).number1;
      case 2 -> ((Medium) this).number2;
      default -> ((Large) this).numbers[place - Medium.NUMBERS];
    };
  }

  public final Object reference(int place) {
    return switch (place) {
      case 0 -> reference0;
      case 1 -> reference1;
      case 2 -> ((Medium) this).reference2;
      case 3 -> ((Medium) this).reference3;
      default -> ((Large) this).references[place - Medium.REFERENCES];
    };
  }

  public final void setNumber(int place, long bits) {
    switch (place) {
      case 0 -> number0 = bits;
      case 1 -> ((Medium) this).number1 = bits;
      case 2 -> ((Medium) this).number2 = bits;
      default -> ((Large) this).numbers[place - Medium.NUMBERS] = bits;
    }
  }

  public final void setReference(int place, Object value) {
    switch (place) {
      case 0 -> reference0 = value;
      case 1 -> reference1 = value;
      case 2 -> ((Medium) this).reference2 = value;
      case 3 -> ((Medium) this).reference3 = value;
      default -> ((Large) this).references[place - Medium.REFERENCES] = value;
    }
  }

  /** The fields, boxed, at the front of an array with room for {@code extra} more values. */
  public final Object[] unpack(int extra) {
    Object[] values = new Object[layout.width() + extra];
    for (int i = 0; i < layout.width(); i++) {
      Representation field = layout.representation(i);
      int place = layout.place(i);
      values[i] = field == Representation.REFERENCE ? reference(place) : field.box(number(place));
    }
    return values;
  }

  /** The second size. */
  public static class Medium extends Block {
    public static final int NUMBERS = 3;
    public static final int REFERENCES = 4;

    public long number1;
    public long number2;
    public Object reference2;
    public Object reference3;

    public Medium(Layout layout) {
      super(layout);
    }
  }

  /** Any size: what a medium block has no field for is in arrays. */
  public static final class Large extends Medium {
    private static final long[] NO_NUMBERS = {};
    private static final Object[] NO_REFERENCES = {};

    private final long[] numbers;
    private final Object[] references;

    public Large(Layout layout) {
      super(layout);
      int moreNumbers = layout.numbers() - Medium.NUMBERS;
      int moreReferences = layout.references() - Medium.REFERENCES;
      numbers = moreNumbers > 0 ? new long[moreNumbers] : NO_NUMBERS;
      references = moreReferences > 0 ? new Object[moreReferences] : NO_REFERENCES;
    }
  }
}
