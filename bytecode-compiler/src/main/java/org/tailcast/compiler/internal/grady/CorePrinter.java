package org.tailcast.compiler.internal.grady;

import java.util.List;
import org.tailcast.vm.internal.casts.reified.Dialect;
import org.tailcast.vm.internal.casts.reified.Head;
import org.tailcast.vm.internal.casts.reified.TypeTable;
import org.tailcast.vm.internal.casts.reified.TypeValue;
import org.tailcast.vm.internal.casts.reified.TypeWriter;
import org.tailcast.vm.internal.failure.Rejection;
import org.tailcast.vm.internal.failure.Span;

/** Writes terms as Core source. An inserted cast becomes its way through the skeleton. */
final class CorePrinter {
  private static final int LONGEST_TYPE = 1 << 20;

  private final StringBuilder text = new StringBuilder();
  private final TypeTable table;
  private final Relations relations;

  CorePrinter(TypeTable table) {
    this.table = table;
    relations = new Relations(table);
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
      term(expand(cast));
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

  private Term expand(Term.Cast cast) {
    TypeValue source = cast.source();
    TypeValue target = cast.target();
    if (!relations.canBeBoxed(source) || !relations.canBeBoxed(target)) {
      throw new Rejection(
          "Core cannot write the cast from "
              + (Relations.write(source) + " to " + Relations.write(target)),
          cast.span());
    }
    if (!source.is(Head.DYNAMIC) && !target.is(Head.DYNAMIC)) {
      return retract("unbox", target, retract("box", source, cast.value()));
    }
    boolean injects = target.is(Head.DYNAMIC);
    TypeValue type = injects ? source : target;
    TypeValue skeleton = table.ground(type);
    boolean isSquashed = skeleton.is(Head.FUNCTION) || skeleton.is(Head.PAIR);
    if (injects) {
      return retract(
          isSquashed ? "squash" : "box", skeleton, between(cast.value(), type, skeleton));
    }
    return between(retract(isSquashed ? "split" : "unbox", skeleton, cast.value()), skeleton, type);
  }

  private static Term between(Term value, TypeValue source, TypeValue target) {
    return source == target ? value : retract("unbox", target, retract("box", source, value));
  }

  private static Term retract(String keyword, TypeValue type, Term value) {
    return new Term.Application(new Term.Retract(keyword, type, value.span()), value, value.span());
  }

  private static String type(TypeValue type, Span span) {
    String written = TypeWriter.write(type, Dialect.GRADY, LONGEST_TYPE);
    if (written.length() > LONGEST_TYPE) {
      throw new Rejection("a type here is too large to write out", span);
    }
    return written;
  }
}
