package org.tailcast.vm.internal.inspect;

import java.util.List;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCarrier;
import org.tailcast.vm.internal.cast.Tagged;
import org.tailcast.vm.internal.link.Partial;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.value.Cell;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Parts;
import org.tailcast.vm.internal.value.Printer;
import org.tailcast.vm.internal.value.RecordValue;

/** Writes a value as the machine holds it, with its tags and casts. */
final class TraceNotation extends Printer<Object> {
  private static final int LONGEST = 400;

  TraceNotation() {
    super(LONGEST, "...");
  }

  @Override
  protected String open(Object value) {
    Object under = Parts.under(value);
    if (under != null) {
      return group("", List.of(under), "", mark(value));
    }
    return switch (Kind.of(value)) {
      case INTEGER, FLOAT, ATOM, STRING, CHARACTER, UNIT, PAIR, INJECTION -> Notation.brief(value);
      case RECORD -> record(RecordValue.shapeOf(value), Parts.of(value));
      case REF, ARRAY -> cell((Cell) value, Parts.of(value));
      case TUPLE -> group("(", Parts.of(value), " ", ")");
      case VECTOR -> "#vector";
      case FUNCTION -> function(value);
      case THUNK -> "#thunk" + mark(value);
      case PACKET -> group("#raised(", Parts.of(value), "", ")");
      case OPAQUE -> value instanceof Cast ? "<" + value + ">" : "#type";
    };
  }

  private static String mark(Object wrapper) {
    if (wrapper instanceof Tagged tagged) {
      return "!" + tagged.tag();
    }
    return (wrapper instanceof CastCarrier carrier && carrier.cast() != null)
        ? "<" + carrier.cast() + ">"
        : "";
  }

  private static String function(Object value) {
    Routine routine = Routine.ofClosure(value);
    return routine != null
        ? "#" + routine.function().name()
        : value instanceof Partial ? "#partial" : "#native";
  }
}
