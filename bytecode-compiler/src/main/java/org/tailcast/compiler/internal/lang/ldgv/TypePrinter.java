package org.tailcast.compiler.internal.lang.ldgv;

import java.util.Map;
import org.tailcast.vm.internal.value.Notation;

/** Writes a type for a message, cut off if it is long. */
final class TypePrinter {
  private static final int LENGTH = 300;

  private final StringBuilder text = new StringBuilder();

  private TypePrinter() {}

  static String print(Type type) {
    TypePrinter printer = new TypePrinter();
    printer.write(type);
    StringBuilder text = printer.text;
    return text.length() > LENGTH ? text.substring(0, LENGTH) + "..." : text.toString();
  }

  /** Takes types, indices and texts. */
  private void write(Object... pieces) {
    for (int i = 0; i < pieces.length && text.length() <= LENGTH; i++) {
      if (pieces[i] instanceof Type type) {
        type(type);
      } else if (pieces[i] instanceof Index index) {
        index(index);
      } else {
        text.append(pieces[i]);
      }
    }
  }

  private void type(Type type) {
    if (type instanceof Type.Labels set) {
      write("{'" + String.join(", '", set.labels()) + "}");
    } else if (type instanceof Type.Dependent pair) {
      dependent(pair);
    } else if (type instanceof Type.Case choice) {
      String before = "";
      write("case ", choice.header(), " {");
      for (Map.Entry<String, Type> branch : choice.branches().entrySet()) {
        write(before + "'" + branch.getKey() + ": ", branch.getValue());
        before = ", ";
      }
      write("}");
    } else if (type instanceof Type.NatRec natrec) {
      write("natrec ", natrec.index(), " {", natrec.zero(), ", ");
      write(natrec.previous().name() + " . ", natrec.successor(), "}");
    } else if (type instanceof Type.Unknown unknown) {
      write(unknown.variable().name());
    } else {
      write(type instanceof Type.Named named ? named.function.name() : type.toString());
    }
  }

  private void dependent(Type.Dependent type) {
    String binder = type.depends() ? type.binder().name() + " : " : "";
    if (type.isPair()) {
      write("[" + binder, type.first(), ", ", type.second(), "]");
      return;
    }
    boolean isEnclosed =
        type.depends()
            || type.first() instanceof Type.Case
            || type.first() instanceof Type.NatRec
            || (type.first() instanceof Type.Dependent inner && !inner.isPair());
    write(isEnclosed ? "(" + binder : "", type.first(), isEnclosed ? ")" : "");
    write(type.form() == Type.Form.FUNCTION ? " -> " : " ! -> ", type.second());
  }

  private void index(Index index) {
    if (index instanceof Index.Name name) {
      write(name.variable().name().replace("%", "the "));
    } else if (index instanceof Index.Constant constant) {
      Object value = constant.value();
      write(value instanceof String label ? "'" + label : Notation.show(value));
    } else if (index instanceof Index.Successor next) {
      write("(", next.number(), " + 1)");
    } else if (index instanceof Index.Cast cast) {
      write("(", cast.value(), " : ", cast.source(), " => ", cast.target(), ")");
    } else if (index instanceof Index.Computed call) {
      write("(" + call.text() + ")");
    }
  }
}
