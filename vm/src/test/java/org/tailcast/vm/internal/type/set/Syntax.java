package org.tailcast.vm.internal.type.set;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** The tests' own tree of a type. Its {@code toString} is the notation, fully parenthesised. */
public sealed interface Syntax {
  /** A type without parts, and the test for its values. */
  record Basic(String text, Predicate<Object> holds) implements Syntax {
    @Override
    public String toString() {
      return text;
    }
  }

  /** The unknown type. */
  record Unknown() implements Syntax {
    @Override
    public String toString() {
      return "?";
    }
  }

  /** A complement. */
  record Not(Syntax operand) implements Syntax {
    @Override
    public String toString() {
      return "~" + operand;
    }
  }

  /** A union, an intersection, a difference, a pair or an arrow. */
  record Binary(Syntax left, String operator, Syntax right) implements Syntax {
    @Override
    public String toString() {
      return "(" + left + " " + operator + " " + right + ")";
    }
  }

  /** A recursive type. No binder inside it has the same name. */
  record Rec(String name, Syntax body) implements Syntax {
    @Override
    public String toString() {
      return "(rec " + name + " . " + body + ")";
    }
  }

  /** A use of an enclosing {@link Rec}. */
  record Variable(String name) implements Syntax {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A type variable. */
  record Parameter(String name) implements Syntax {
    @Override
    public String toString() {
      return name;
    }
  }

  /** One field of a record type. */
  record Field(String label, boolean isOptional, Syntax type) {}

  /** A record type. */
  record Fields(List<Field> fields, boolean isOpen) implements Syntax {
    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(", ", "{", "}");
      fields.forEach(
          each -> text.add(each.label() + (each.isOptional() ? "?: " : ": ") + each.type()));
      return (isOpen ? text.add("..") : text).toString();
    }
  }
}
