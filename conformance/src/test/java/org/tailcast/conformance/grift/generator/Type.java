package org.tailcast.conformance.grift.generator;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A Grift type, whose {@code toString} is its notation. */
sealed interface Type {
  Type INT = new Base("Int");
  Type FLOAT = new Base("Float");
  Type BOOL = new Base("Bool");
  Type CHAR = new Base("Char");
  Type UNIT = new Base("Unit");
  Type DYN = new Base("Dyn");

  /** The variable of the nearest enclosing {@link Recursive}. */
  Type SELF = new Base("X");

  record Base(String name) implements Type {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Its parts are the parameters and then the result. */
  record Function(List<Type> parameters, Type result) implements Type {
    @Override
    public String toString() {
      return Code.form(parameters, "->", result);
    }
  }

  record Tuple(List<Type> fields) implements Type {
    @Override
    public String toString() {
      return Code.form("Tuple", fields);
    }
  }

  record Container(boolean monotonic, boolean vector, Type content) implements Type {
    Container holding(Type other) {
      return new Container(monotonic, vector, other);
    }

    /** The name of an operation of this family, given its name for boxes and for vectors. */
    String operation(String onBox, String onVector) {
      return (monotonic ? "m" : "") + (vector ? onVector : onBox);
    }

    @Override
    public String toString() {
      return Code.form((monotonic ? "M" : "") + (vector ? "Vect" : "Ref"), content);
    }
  }

  record Recursive(Type body) implements Type {
    @Override
    public String toString() {
      return Code.form("Rec", SELF, body);
    }
  }

  default boolean isDyn() {
    return equals(DYN);
  }

  default List<Type> parts() {
    if (this instanceof Function function) {
      return Stream.concat(function.parameters().stream(), Stream.of(function.result())).toList();
    }
    if (this instanceof Container container) {
      return List.of(container.content());
    }
    if (this instanceof Recursive recursive) {
      return List.of(recursive.body());
    }
    return this instanceof Tuple tuple ? tuple.fields() : List.of();
  }

  /** The same constructor around other parts, whose number may differ. */
  default Type withParts(List<Type> parts) {
    if (this instanceof Function) {
      return new Function(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
    }
    if (this instanceof Container container) {
      return container.holding(parts.get(0));
    }
    if (this instanceof Recursive) {
      return new Recursive(parts.get(0));
    }
    return this instanceof Tuple ? new Tuple(parts) : this;
  }

  default Type mapParts(UnaryOperator<Type> change) {
    return withParts(parts().stream().map(change).toList());
  }

  default Type unfold() {
    return this instanceof Recursive recursive ? recursive.body().substitute(this).unfold() : this;
  }

  /** Replaces the free occurrences of {@link #SELF}. */
  default Type substitute(Type replacement) {
    if (equals(SELF)) {
      return replacement;
    }
    return this instanceof Recursive ? this : mapParts(part -> part.substitute(replacement));
  }

  default boolean holdsFunction() {
    return this instanceof Function || parts().stream().anyMatch(Type::holdsFunction);
  }

  default int size() {
    return 1 + parts().stream().mapToInt(Type::size).sum();
  }
}
