package org.tailcast.compiler.internal.lang.grift;

import java.util.List;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.simple.Constructor;

/** An S-expression. */
sealed interface Datum {
  Span span();

  /** Whether this is the symbol with a spelling, whatever that is bound to. */
  default boolean is(String spelling) {
    return this instanceof Symbol symbol && symbol.name().equals(spelling);
  }

  default Rejection reject(String message) {
    return new Rejection(message, span());
  }

  /** A name. */
  record Symbol(String name, Span span) implements Datum {}

  /** A string, which can only be a blame label. */
  record Text(String text, Span span) implements Datum {}

  /** A constant of a base type, as the machine holds it. */
  record Literal(Constructor type, long bits, Span span) implements Datum {}

  /** A list in any kind of brackets. */
  record Form(List<Datum> items, Span span) implements Datum {
    int size() {
      return items.size();
    }

    Datum get(int index) {
      return items.get(index);
    }

    List<Datum> from(int index) {
      return items.subList(index, items.size());
    }

    boolean has(int index, String spelling) {
      return index >= 0 && index < size() && get(index).is(spelling);
    }

    void require(boolean condition, String shape) {
      if (!condition) {
        throw reject("expected " + shape);
      }
    }
  }

  default Form asForm(String shape) {
    if (this instanceof Form form) {
      return form;
    }
    throw reject("expected " + shape);
  }

  default Symbol asName() {
    if (this instanceof Symbol symbol) {
      return symbol;
    }
    throw reject("expected a name");
  }

  default long asInteger() {
    if (this instanceof Literal literal && literal.type() == Constructor.INT) {
      return literal.bits();
    }
    throw reject("expected an integer literal");
  }
}
