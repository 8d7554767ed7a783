package org.tailcast.vm.internal.cast.simple;

import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.VectorView;
import org.tailcast.vm.internal.value.Vectors;

/** A place in the program that reads or writes monotonic vectors at one static element type. */
final class MonotonicAccess implements Conversion {
  private final SimpleCasts system;
  private final Type staticType;
  private final BlameLabel label;

  private Type lastType;
  private Cast read;
  private Cast write;

  MonotonicAccess(SimpleCasts system, Type staticType, BlameLabel label) {
    this.system = system;
    this.staticType = staticType;
    this.label = label;
    lastType = staticType;
    read = system.make(staticType, staticType, label);
    write = system.make(staticType, staticType, label);
  }

  /** The bare elements if they have the static type, as they always do in fully typed code. */
  @Override
  public Object apply(Object value) {
    MonotonicVector vector = MonotonicVector.of(value);
    return vector.elementType == staticType ? vector.elements : new View(vector);
  }

  private void adaptTo(Type elementType) {
    if (elementType != lastType) {
      read = system.make(elementType, staticType, label);
      write = system.make(staticType, elementType, label);
      lastType = elementType;
    }
  }

  private final class View implements VectorView {
    private final MonotonicVector vector;

    View(MonotonicVector vector) {
      this.vector = vector;
    }

    @Override
    public Object vector() {
      return vector;
    }

    @Override
    public int length() {
      return Vectors.length(vector.elements);
    }

    @Override
    public Object get(long index) {
      adaptTo(vector.elementType);
      return read.apply(Vectors.get(vector.elements, index));
    }

    @Override
    public void set(long index, Object value) {
      Type reached = vector.elementType;
      adaptTo(reached);
      Object converted = write.apply(value);
      // A value that holds this very vector may have refined it on the way in.
      while (reached != vector.elementType) {
        Cast further = system.make(reached, vector.elementType, label);
        reached = vector.elementType;
        converted = further.apply(converted);
      }
      Vectors.set(vector.elements, index, converted);
    }
  }
}
