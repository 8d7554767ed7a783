package org.tailcast.conformance.tc;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A static type as it is written. */
sealed interface Type {
  Range INT = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
  Type ANY = new Named("Any");
  Type FUN = new Named("Fun");
  Type FLOAT = new Named("Float");
  Type STRING = new Named("String");
  Type CHAR = new Named("Char");
  Type UNIT = new Named("Unit");
  Type NIL = new Atom("nil");
  Type BOOL = new Union(List.of(new Atom("true"), new Atom("false")));

  /** A built-in type without parts, or the parameter of an alias. */
  record Named(String name) implements Type {}

  record Atom(String name) implements Type {}

  /** The extremes of {@code int} stand for no bound. */
  record Range(int least, int most) implements Type {}

  record Pair(Type first, Type second) implements Type {}

  record Union(List<Type> members) implements Type {}

  record Arrow(Type domain, Type result) implements Type {}

  record Overload(List<Arrow> arrows) implements Type {}

  record Fields(SortedMap<String, Type> fields, boolean isOpen) implements Type {
    Fields map(UnaryOperator<Type> change) {
      SortedMap<String, Type> changed = new TreeMap<>(fields);
      changed.replaceAll((label, field) -> change.apply(field));
      return new Fields(changed, isOpen);
    }

    Fields with(String label, Type type) {
      SortedMap<String, Type> more = new TreeMap<>(fields);
      more.put(label, type);
      return new Fields(more, isOpen);
    }
  }

  /** The kind is {@code Ref} or {@code Array}. */
  record Cell(String kind, Type content) implements Type {
    /** The text of what it holds or, for an array, of its first item. */
    Code place(Code cell) {
      return Code.of(kind.equals("Ref") ? "$" : "$.(0)", cell);
    }
  }

  record Variable(String name) implements Type {
    /** No overload mentions a variable. */
    Type replaceIn(Type type, Type instance) {
      UnaryOperator<Type> replace = part -> replaceIn(part, instance);
      if (type instanceof Pair pair) {
        return new Pair(replace.apply(pair.first()), replace.apply(pair.second()));
      } else if (type instanceof Arrow arrow) {
        return new Arrow(replace.apply(arrow.domain()), replace.apply(arrow.result()));
      } else if (type instanceof Union union) {
        return Relations.union(union.members().stream().map(replace).toList());
      } else if (type instanceof Applied applied) {
        return new Applied(applied.alias(), replace.apply(applied.argument()));
      } else if (type instanceof Cell cell) {
        return new Cell(cell.kind(), replace.apply(cell.content()));
      }
      return type instanceof Fields record ? record.map(replace) : equals(type) ? instance : type;
    }
  }

  /** A use of an alias. */
  record Applied(Alias alias, Type argument) implements Type {
    Type unfold() {
      return alias.body(argument);
    }
  }

  /**
   * The aliases, each with one parameter. A recursive one has its base case first, and never occurs
   * in a domain, where it would let a program loop without {@code let rec}.
   */
  enum Alias {
    LIST("List"),
    OPTION("Option"),
    TREE("Tree"),
    STREAM("Stream"),
    ROSE("Rose"),
    STEP("Step");

    final String title;

    Alias(String title) {
      this.title = title;
    }

    Type body(Type element) {
      Type self = new Applied(this, element);
      return switch (this) {
        case LIST -> either(NIL, new Pair(element, self));
        case OPTION -> either(new Atom("none"), new Pair(new Atom("some"), element));
        case TREE -> either(new Atom("leaf"), new Pair(self, new Pair(element, self)));
        case STREAM -> either(new Atom("stop"), new Pair(element, new Arrow(UNIT, self)));
        case ROSE -> new Pair(element, new Applied(LIST, self));
        case STEP -> new Arrow(element, element);
      };
    }

    private static Type either(Type first, Type second) {
      return new Union(List.of(first, second));
    }
  }
}
