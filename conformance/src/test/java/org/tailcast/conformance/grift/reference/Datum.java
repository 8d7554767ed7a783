package org.tailcast.conformance.grift.reference;

import java.util.List;

/** An S-expression. Its position, {@code LINE:COLUMN}, doubles as the label of implicit casts. */
sealed interface Datum {
  String position();

  record Symbol(String name, String position) implements Datum {}

  record Text(String text, String position) implements Datum {}

  record Literal(Value value, Type type, String position) implements Datum {}

  record Form(List<Datum> items, String position) implements Datum {
    int size() {
      return items.size();
    }

    Datum get(int index) {
      require(index >= 0 && index < size(), "too few parts");
      return items.get(index);
    }

    List<Datum> from(int index) {
      require(index <= size(), "too few parts");
      return items.subList(index, size());
    }

    void requireSize(int size) {
      require(size() == size, "expected " + size + " parts");
    }

    boolean hasWord(int index, String word) {
      return index >= 0
          && index < size()
          && items.get(index) instanceof Symbol symbol
          && symbol.name().equals(word);
    }
  }

  default void require(boolean condition, String reason) {
    if (!condition) {
      throw Stop.rejected(position(), reason);
    }
  }

  default Form asForm() {
    require(this instanceof Form, "expected a list");
    return (Form) this;
  }

  default String asName() {
    require(this instanceof Symbol, "expected a name");
    return ((Symbol) this).name();
  }

  default long asInteger() {
    if (this instanceof Literal literal && literal.value() instanceof Value.Int integer) {
      return integer.value();
    }
    throw Stop.rejected(position(), "expected an integer literal");
  }
}
