package org.tailcast.compiler.internal.lang.grady;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.reified.Dialect;
import org.tailcast.vm.internal.type.reified.TypeTable;
import org.tailcast.vm.internal.type.reified.TypeValue;
import org.tailcast.vm.internal.type.reified.TypeWriter;

/** Writes terms as Core source. */
final class CorePrinter {
  private static final int LONGEST_TYPE = 1 << 20;
  private static final int LONGEST_TEXT = 1 << 25;

  private final StringBuilder text = new StringBuilder();
  private final CastExpander expander;

  CorePrinter(TypeTable table) {
    expander = new CastExpander(table);
  }

  String print(List<Definition> definitions) {
    for (Definition definition : definitions) {
      Binder name = definition.name();
      write(name + " : " + type(definition.signature(), definition.body().span()) + "\n");
      write(name + " = ", definition.body(), ";\n");
    }
    return text.toString();
  }

  /** Takes texts and terms. */
  private void write(Object... pieces) {
    for (Object piece : pieces) {
      if (piece instanceof Term term) {
        term(term);
      } else {
        text.append(piece);
      }
    }
  }

  private void term(Term term) {
    if (text.length() > LONGEST_TEXT) {
      throw new Rejection("the program is too large to write out as Core", term.span());
    }
    if (term instanceof Term.Name name) {
      write(name.binder());
    } else if (term instanceof Term.Literal literal) {
      write(literal.value() instanceof Long ? literal.value() : "triv");
    } else if (term instanceof Term.Nil) {
      write("[]");
    } else if (term instanceof Term.Retract retract) {
      write(retract.keyword() + "<" + type(retract.type(), term.span()) + ">");
    } else if (term instanceof Term.Pair pair) {
      write("(", pair.first(), ", ", pair.second(), ")");
    } else if (term instanceof Term.Cast cast) {
      term(expander.expand(cast));
    } else {
      write("(");
      compound(term);
      write(")");
    }
  }

  private void compound(Term term) {
    if (term instanceof Term.Abstraction function) {
      Binder parameter = function.parameter();
      String sign = parameter.kind == Binder.Kind.TYPE ? " <: " : " : ";
      write(
          "\\(" + parameter + sign + type(parameter.type(), term.span()) + ") -> ",
          function.body());
    } else if (term instanceof Term.Application call) {
      write(call.function(), " ", call.argument());
    } else if (term instanceof Term.Instantiation call) {
      write("[" + type(call.argument(), term.span()) + "]", call.function());
    } else if (term instanceof Term.Successor next) {
      write("succ ", next.number());
    } else if (term instanceof Term.Projection part) {
      write(part.index() == 0 ? "fst " : "snd ", part.pair());
    } else if (term instanceof Term.Cons cons) {
      write(cons.head(), " :: ", cons.tail());
    } else if (term instanceof Term.Case choice) {
      List<Binder> binders = choice.binders();
      write(
          "case ",
          choice.subject(),
          choice.isOnList() ? " of [] -> " : " of 0 -> ",
          choice.empty());
      String pattern = (choice.isOnList() ? binders.get(0) + " :: " : "succ ");
      write(", (" + pattern + binders.get(binders.size() - 1) + ") -> ", choice.other());
    }
  }

  static String type(TypeValue type, Span span) {
    String written = TypeWriter.write(type, Dialect.GRADY, LONGEST_TYPE);
    if (written.length() > LONGEST_TYPE) {
      throw new Rejection("a type here is too large to write out", span);
    }
    return written;
  }
}
