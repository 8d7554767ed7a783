package org.tailcast.vm.internal.cast.reified;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/** Values in the dynamic type. */
final class Tags {
  private final TypeValue number;
  private final TypeValue real;
  private final TypeValue string;
  private final TypeValue unit;

  Tags(Dialect dialect, TypeTable table) {
    number = table.of(dialect.number);
    real = table.of(Head.DOUBLE);
    string = table.of(Head.STRING);
    unit = table.of(Head.UNIT);
  }

  /** The class of the values of a type, if that says enough to stand for the tag. */
  @Nullable Class<?> classOf(TypeValue type) {
    if (type == number || type == real) {
      return type == number ? Long.class : Double.class;
    }
    return type == string ? Text.class : type == unit ? Unit.class : null;
  }

  Object inject(Object value, TypeValue ground) {
    return classOf(ground) != null ? value : new Boxed(value, ground, null);
  }

  TypeValue of(Object value) {
    if (value instanceof Boxed boxed) {
      return boxed.type();
    }
    if (value instanceof Long || value instanceof Double) {
      return value instanceof Long ? number : real;
    }
    if (value instanceof Text || value instanceof Unit) {
      return value instanceof Text ? string : unit;
    }
    throw RunError.wrongSort("a value of the dynamic type");
  }
}
