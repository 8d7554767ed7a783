package org.tailcast.vm.internal.value;

import java.util.Arrays;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.RunError;

/**
 * Operations on vectors. A vector is a {@code long[]}, a {@code double[]}, an {@code Object[]} or a
 * {@link VectorView}; a box is a vector of one element. Each typed operation is a small fast path
 * for HotSpot to inline, in front of the boxed one.
 */
public final class Vectors {
  static final int MAXIMUM_LENGTH = Integer.MAX_VALUE - 8;

  private Vectors() {}

  public static Object boxInt(long value) {
    return new long[] {value};
  }

  public static Object boxFloat(double value) {
    return new double[] {value};
  }

  public static Object boxReference(Object value) {
    HeapAlarm.current.check();
    return new Object[] {value};
  }

  public static Object createInt(long length, long value) {
    long[] elements = new long[checkLength(length)];
    if (value != 0) {
      Arrays.fill(elements, value);
    }
    return elements;
  }

  public static Object createFloat(long length, double value) {
    double[] elements = new double[checkLength(length)];
    Arrays.fill(elements, value);
    return elements;
  }

  public static Object createReference(long length, Object value) {
    Object[] elements = new Object[checkLength(length)];
    Arrays.fill(elements, value);
    return elements;
  }

  /** A vector whose elements the caller must set. */
  public static Object allocate(Representation element, int length) {
    return switch (element) {
      case INT -> new long[length];
      case FLOAT -> new double[length];
      case REFERENCE -> new Object[length];
    };
  }

  public static long getInt(Object vector, long index) {
    return vector instanceof long[] elements
        ? elements[checkIndex(index, elements.length)]
        : Representation.unboxInt(get(vector, index));
  }

  public static double getFloat(Object vector, long index) {
    return vector instanceof double[] elements
        ? elements[checkIndex(index, elements.length)]
        : Representation.unboxFloat(get(vector, index));
  }

  public static Object getReference(Object vector, long index) {
    if (vector.getClass() == Object[].class) {
      Object[] elements = (Object[]) vector;
      return elements[checkIndex(index, elements.length)];
    }
    return get(vector, index);
  }

  public static void setInt(Object vector, long index, long value) {
    if (vector instanceof long[] elements) {
      elements[checkIndex(index, elements.length)] = value;
    } else {
      set(vector, index, value);
    }
  }

  public static void setFloat(Object vector, long index, double value) {
    if (vector instanceof double[] elements) {
      elements[checkIndex(index, elements.length)] = value;
    } else {
      set(vector, index, value);
    }
  }

  public static void setReference(Object vector, long index, Object value) {
    HeapAlarm.current.check();
    // Knowing the exact class spares HotSpot the store check.
    if (vector.getClass() == Object[].class) {
      Object[] elements = (Object[]) vector;
      elements[checkIndex(index, elements.length)] = value;
    } else {
      set(vector, index, value);
    }
  }

  public static int length(Object vector) {
    if (vector instanceof long[] elements) {
      return elements.length;
    }
    if (vector instanceof double[] elements) {
      return elements.length;
    }
    return vector instanceof Object[] elements ? elements.length : view(vector).length();
  }

  /** The boxed element of any vector. */
  public static Object get(Object vector, long index) {
    if (vector instanceof long[] elements) {
      return elements[checkIndex(index, elements.length)];
    }
    if (vector instanceof double[] elements) {
      return elements[checkIndex(index, elements.length)];
    }
    if (vector instanceof Object[] elements) {
      return elements[checkIndex(index, elements.length)];
    }
    return view(vector).get(index);
  }

  /** Stores a boxed value in any vector. */
  public static void set(Object vector, long index, Object value) {
    if (vector instanceof long[] elements) {
      elements[checkIndex(index, elements.length)] = Representation.unboxInt(value);
    } else if (vector instanceof double[] elements) {
      elements[checkIndex(index, elements.length)] = Representation.unboxFloat(value);
    } else if (vector instanceof Object[] elements) {
      elements[checkIndex(index, elements.length)] = value;
    } else {
      view(vector).set(index, value);
    }
  }

  private static VectorView view(Object vector) {
    if (vector instanceof VectorView view) {
      return view;
    }
    throw RunError.wrongSort("a vector");
  }

  /** In this form HotSpot merges the last two tests with the array's own. */
  private static int checkIndex(long index, int length) {
    int narrow = (int) index;
    if (narrow != index || narrow < 0 || narrow >= length) {
      throw outOfRange(index, length);
    }
    return narrow;
  }

  private static RunError outOfRange(long index, int length) {
    return new RunError("index " + index + " is out of range for a vector of length " + length);
  }

  private static int checkLength(long length) {
    HeapAlarm.current.check();
    if (length < 0) {
      throw new RunError("a vector cannot have the negative length " + length);
    }
    if (length > MAXIMUM_LENGTH) {
      throw LimitReached.outOfMemory("no room for a vector of length " + length);
    }
    return (int) length;
  }
}
