package org.tailcast.debugger.internal.values;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.link.Partial;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.reified.TypeWriter;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Cell;
import org.tailcast.vm.internal.value.Characters;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Parts;
import org.tailcast.vm.internal.value.RecordValue;

/** Writes values briefly, in the notation of the languages that have the module's semantics. */
public final class Printer {
  private static final int LONGEST = 240;
  private static final String ELLIPSIS = "…";
  private static final int MOST_PARTS = 40;
  private static final int LONGEST_TUPLE = 1000;

  private final boolean isGrift;
  private final boolean hasLabels;

  public Printer(BytecodeModule module) {
    hasLabels = module.semantics().equals(Semantics.LDLC.toString());
    isGrift =
        !hasLabels
            && Stream.of(Semantics.SET, Semantics.SET_IFL19, Semantics.GRADY)
                .noneMatch(other -> other.toString().equals(module.semantics()));
  }

  /** Cuts the text of a value, a type or a cast to a length that a view can hold. */
  public static String shortened(Object printed) {
    return Writer.shortened(printed.toString(), LONGEST, ELLIPSIS);
  }

  /** The value and then its cast. */
  public String withCast(Value value) {
    String cast = cast(value);
    return print(value) + (cast == null ? "" : " ⟨" + cast + "⟩");
  }

  /** The cast that a value carries, or the tag that a cast has given it. */
  public @Nullable String cast(Value value) {
    return value.cast(this);
  }

  String type(TypeValue type) {
    return TypeWriter.brief(type, hasLabels ? Dialect.LDLC : Dialect.GRADY);
  }

  public String print(Value value) {
    return new Writer().print(value);
  }

  private final class Writer extends org.tailcast.vm.internal.value.Printer<Value> {
    Writer() {
      super(LONGEST, ELLIPSIS);
    }

    @Override
    protected boolean hasRoomForPart(int position) {
      return position < MOST_PARTS;
    }

    @Override
    protected String open(Value wrapped) {
      Value value = wrapped.bare();
      Object object = value.object();
      if (object == null) {
        return "<not set>";
      }
      return switch (Kind.of(object)) {
        case INTEGER ->
            object instanceof Long number ? integer(value, number) : Notation.brief(object);
        case ATOM -> atom((String) object);
        case FLOAT, STRING, CHARACTER, UNIT, INJECTION -> Notation.brief(object);
        case PAIR ->
            Parts.isList(object, LONGEST_TUPLE) ? parts(value, "[", "]") : parts(value, "(", ")");
        case RECORD -> record(RecordValue.shapeOf(object), shownParts(value));
        case REF, ARRAY -> cell((Cell) object, shownParts(value));
        case TUPLE ->
            parts(value, isGrift ? "(tuple " : hasLabels ? "<" : "(", hasLabels ? ">" : ")");
        case VECTOR -> parts(value, value.is(Constructor.GUARDED_BOX) ? "(box " : "(vector ", ")");
        case FUNCTION -> function(value);
        case THUNK -> "<not yet evaluated>";
        case PACKET -> parts(value, "<raised ", ">");
        case OPAQUE ->
            object instanceof TypeValue type
                ? "<type " + type(type) + ">"
                : "<cast " + object + ">";
      };
    }

    private String function(Value value) {
      Routine routine = Routine.ofClosure(value.object());
      if (routine != null) {
        return "<function " + routine.function().name() + ">";
      }
      return value.object() instanceof Partial ? parts(value, "<partial ", ">") : "<fun>";
    }

    private String parts(Value value, String start, String close) {
      return group(start, shownParts(value), isGrift ? " " : ", ", close);
    }

    private List<Value> shownParts(Value value) {
      return new Components(value).range(0, MOST_PARTS + 1).stream().map(Named::value).toList();
    }
  }

  private static String integer(Value value, long number) {
    return value.is(Constructor.BOOL)
        ? (number == 0 ? "#f" : "#t")
        : value.is(Constructor.CHAR)
            ? Characters.literal(number)
            : value.is(Constructor.UNIT) ? "()" : Long.toString(number);
  }

  private String atom(String name) {
    if (!isGrift && !hasLabels) {
      return Notation.brief(name);
    }
    boolean isTruth = name.equals(Atoms.TRUE) || name.equals(Atoms.FALSE);
    return !isTruth ? "'" + name : isGrift ? "#" + name.charAt(0) : name;
  }
}
