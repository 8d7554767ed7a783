package org.tailcast.debugger.internal.values;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.cast.reified.Dialect;
import org.tailcast.vm.internal.cast.reified.TypeValue;
import org.tailcast.vm.internal.cast.reified.TypeWriter;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.inspect.Parts;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.type.simple.Constructor;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Characters;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;

/** Writes values briefly, in the notation of the languages that have the module's semantics. */
public final class Printer {
  private static final int LONGEST = 240;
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
    String text = printed.toString();
    if (text.length() <= LONGEST) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(LONGEST)) ? LONGEST - 1 : LONGEST)
        + "…";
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
    StringBuilder text = new StringBuilder();
    write(value, text);
    return shortened(text);
  }

  /** Each level adds text, so the limit on length also bounds the depth, and ends cycles. */
  private void write(Value wrapped, StringBuilder text) {
    Value value = wrapped.bare();
    Object object = value.object();
    if (object == null) {
      text.append("<not set>");
    } else if (object instanceof Block block && block.layout instanceof Routine routine) {
      text.append("<function ").append(routine.function().name()).append('>');
    } else if (object instanceof Block) {
      parts(value, isGrift ? "(tuple " : hasLabels ? "<" : "(", hasLabels ? ">" : ")", text);
    } else if (object instanceof Pair) {
      boolean isList = new Components(value).isList(LONGEST_TUPLE);
      parts(value, isList ? "[" : "(", isList ? "]" : ")", text);
    } else if (object.getClass().isArray()) {
      parts(value, value.is(Constructor.GUARDED_BOX) ? "(box " : "(vector ", ")", text);
    } else if (!Parts.ofPartial(object).isEmpty()) {
      parts(value, "<partial ", ">", text);
    } else {
      text.append(leaf(value, object));
    }
  }

  private void parts(Value value, String open, String close, StringBuilder text) {
    text.append(open);
    String separator = "";
    int written = 0;
    for (Named part : new Components(value).range(0, MOST_PARTS + 1)) {
      text.append(separator);
      if (text.length() > LONGEST || written++ == MOST_PARTS) {
        text.append('…');
        break;
      }
      write(part.value(), text);
      separator = isGrift ? " " : ", ";
    }
    text.append(close);
  }

  private String leaf(Value value, Object object) {
    if (object instanceof Long number) {
      return value.is(Constructor.BOOL)
          ? (number == 0 ? "#f" : "#t")
          : value.is(Constructor.CHAR)
              ? Characters.literal(number)
              : value.is(Constructor.UNIT) ? "()" : number.toString();
    }
    if (object instanceof String atom && (isGrift || hasLabels)) {
      boolean isTruth = atom.equals(Atoms.TRUE) || atom.equals(Atoms.FALSE);
      return !isTruth ? "'" + atom : isGrift ? "#" + atom.charAt(0) : atom;
    }
    if (object instanceof Thunk) {
      return "<not yet evaluated>";
    }
    if (object instanceof Cast) {
      return "<cast " + object + ">";
    }
    return object instanceof TypeValue type ? "<type " + type(type) + ">" : Notation.brief(object);
  }
}
