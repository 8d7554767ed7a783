package org.tailcast.vm.internal.cast.reified;

import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.Head;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.reified.TypeWriter;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Parts;
import org.tailcast.vm.internal.value.Printer;
import org.tailcast.vm.internal.value.Text;

/** Writes values, without their boxes. */
final class ValueWriter extends Printer<Object> {
  private final Dialect dialect;

  private ValueWriter(Dialect dialect, int limit) {
    super(limit, "...");
    this.dialect = dialect;
  }

  static String show(Object value, Dialect dialect) {
    return new ValueWriter(dialect, Integer.MAX_VALUE).print(value);
  }

  /** For blame. It adds the type where a cast looks at that, and not at the value. */
  static String describe(Object value, TypeValue type, Dialect dialect) {
    String ofType = " of type " + TypeWriter.brief(type, dialect);
    if (type.head() == Head.FORALL) {
      return "a type abstraction with the bound " + TypeWriter.brief(type.part(0), dialect);
    }
    if (type.head() == Head.FUNCTION) {
      return "a function" + (type.part(1).isDynamic() ? "" : ofType);
    }
    boolean typeMatters =
        type.head() == Head.LABELS
            || type.head() == Head.INT
            || (type.isSimple() && type.partCount() > 0);
    return new ValueWriter(dialect, BRIEF).print(value) + (typeMatters ? ofType : "");
  }

  @Override
  protected String open(Object boxed) {
    Object value = Boxed.content(boxed);
    return switch (Kind.of(value)) {
      case PAIR -> group("[", Parts.ofChain(value), ", ", "]");
      case TUPLE ->
          group(
              dialect.pairBrackets.substring(0, 1),
              Parts.of(value),
              ", ",
              dialect.pairBrackets.substring(1));
      case ATOM -> dialect == Dialect.GRADY ? "[]" : "'" + value;
      case STRING -> "\"" + visible((Text) value) + "\"";
      case UNIT -> dialect.unit;
      case INTEGER,
          FLOAT,
          CHARACTER,
          RECORD,
          REF,
          ARRAY,
          VECTOR,
          FUNCTION,
          THUNK,
          INJECTION,
          PACKET,
          OPAQUE ->
          Notation.show(value);
    };
  }
}
