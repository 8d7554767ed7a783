package org.tailcast.vm.internal.cast.simple;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.type.simple.Type;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Characters;
import org.tailcast.vm.internal.value.Printer;
import org.tailcast.vm.internal.value.Representation;

/** Says, briefly, what value a failed cast was given. */
final class ValuePrinter extends Printer<ValuePrinter.Typed> {
  /** Only its type tells a Boolean or a character from an integer. */
  record Typed(Object value, Type type) {}

  private static final int MAXIMUM_FIELDS = 24;

  private final SimpleCasts system;
  private int fields;

  ValuePrinter(SimpleCasts system) {
    super(Integer.MAX_VALUE, "...");
    this.system = system;
  }

  String describe(Object value, Type type) {
    String noun = noun(type);
    return noun == null ? print(new Typed(value, type)) : "a " + noun + " of type " + type;
  }

  private static @Nullable String noun(Type type) {
    return switch (type.constructor()) {
      case FUNCTION -> "function";
      case GUARDED_BOX, MONOTONIC_BOX -> "box";
      case GUARDED_VECTOR, MONOTONIC_VECTOR -> "vector";
      default -> null;
    };
  }

  @Override
  protected boolean hasRoomForPart(int position) {
    return ++fields <= MAXIMUM_FIELDS;
  }

  @Override
  protected String open(Typed typed) {
    Object value = typed.value();
    Type type = typed.type();
    return switch (type.constructor()) {
      case DYN -> open(new Typed(Injected.content(value), system.keptType(value)));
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
    List<Typed> typed = new ArrayList<>();
    for (Object field : Block.of(value, system.layoutOf(type.parts())).parts()) {
      typed.add(new Typed(field, type.part(typed.size())));
    }
    return group("(tuple ", typed, " ", ")");
  }
}
