package org.tailcast.vm.internal.cast.simple;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Characters;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/** Says, briefly, what value a failed cast was given. */
final class ValuePrinter {
  private static final int MAXIMUM_FIELDS = 24;

  private final SimpleCasts system;
  private int fields;

  ValuePrinter(SimpleCasts system) {
    this.system = system;
  }

  String describe(Object value, Type type) {
    String noun = noun(type);
    return noun == null ? literal(value, type) : "a " + noun + " of type " + type;
  }

  private static @Nullable String noun(Type type) {
    return switch (type.constructor()) {
      case FUNCTION -> "function";
      case GUARDED_BOX, MONOTONIC_BOX -> "box";
      case GUARDED_VECTOR, MONOTONIC_VECTOR -> "vector";
      default -> null;
    };
  }

  private String literal(Object value, Type type) {
    return switch (type.constructor()) {
      case DYN -> literal(Injected.content(value), system.keptType(value));
      case INT -> Long.toString(Representation.unboxInt(value));
      case FLOAT -> floatLiteral(Representation.unboxFloat(value));
      case BOOL -> Representation.unboxInt(value) != 0 ? "#t" : "#f";
      case CHAR -> Characters.literal(Representation.unboxInt(value));
      case UNIT -> "()";
      case TUPLE -> tuple(value, type);
      default -> "<" + noun(type) + ">";
    };
  }

  /** Without its prefix, a whole float would read as an Int. */
  private static String floatLiteral(double value) {
    return Double.isFinite(value) && value == Math.rint(value) ? "#i" + value : "" + value;
  }

  private String tuple(Object value, Type type) {
    Layout layout = system.layoutOf(type.parts());
    Object[] values = Block.of(value, layout).unpack(0);
    StringJoiner text = new StringJoiner(" ", "(tuple ", ")");
    for (int i = 0; i < values.length; i++) {
      if (++fields > MAXIMUM_FIELDS) {
        return text.add("...").toString();
      }
      text.add(literal(values[i], type.part(i)));
    }
    return text.toString();
  }
}
