package org.tailcast.conformance.grady;

import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A type. Every binder has a fresh name, so nothing is ever captured. */
sealed interface Type {
  Type NAT = new Base("Nat");
  Type UNIT = new Base("Unit");
  Type DYNAMIC = new Base("?");

  /** The bound is Simple, or else {@code ?}. */
  record Variable(String name, boolean simple) implements Type {
    String binder() {
      return "(" + name + (simple ? " <: Simple)" : " <: ?)");
    }
  }

  record Base(String name) implements Type {}

  record Arrow(Type from, Type to) implements Type {}

  record Product(Type first, Type second) implements Type {}

  record ListOf(Type element) implements Type {}

  record Forall(Variable variable, Type body) implements Type {
    Type at(Type argument) {
      return body.replace(variable, argument);
    }
  }

  default List<Type> parts() {
    if (this instanceof Arrow arrow) {
      return List.of(arrow.from(), arrow.to());
    } else if (this instanceof Product product) {
      return List.of(product.first(), product.second());
    } else if (this instanceof ListOf list) {
      return List.of(list.element());
    }
    return this instanceof Forall forall ? List.of(forall.body()) : List.of();
  }

  /** Changes the parts, from left to right. */
  default Type map(UnaryOperator<Type> change) {
    if (this instanceof Arrow arrow) {
      return new Arrow(change.apply(arrow.from()), change.apply(arrow.to()));
    } else if (this instanceof Product product) {
      return new Product(change.apply(product.first()), change.apply(product.second()));
    } else if (this instanceof ListOf list) {
      return new ListOf(change.apply(list.element()));
    } else if (this instanceof Forall forall) {
      return new Forall(forall.variable(), change.apply(forall.body()));
    }
    return this;
  }

  default Type replace(Type old, Type fresh) {
    return equals(old) ? fresh : map(part -> part.replace(old, fresh));
  }

  default boolean holds(Predicate<Type> test) {
    return test.test(this) || parts().stream().anyMatch(part -> part.holds(test));
  }

  /** Whether {@code box} and {@code unbox} accept it. */
  default boolean isBoxable() {
    return !holds(
        part -> part instanceof Forall || (part instanceof Variable name && !name.simple()));
  }

  default boolean isSimple() {
    return isBoxable() && !holds(DYNAMIC::equals);
  }

  /** The tag that a value of this type has in {@code ?}. */
  default Type ground() {
    return this instanceof Forall forall
        ? new Forall(new Variable("X", forall.variable().simple()), DYNAMIC)
        : map(part -> DYNAMIC);
  }

  default boolean isConsistentWith(Type other) {
    if (equals(DYNAMIC) || other.equals(DYNAMIC)) {
      return true;
    }
    if (!ground().equals(other.ground())) {
      return false;
    }
    Iterator<Type> others = counterparts(other);
    return parts().stream().allMatch(part -> part.isConsistentWith(others.next()));
  }

  /** The type with {@code ?} wherever two consistent types differ. */
  default Type join(Type other) {
    if (equals(DYNAMIC) || other.equals(DYNAMIC)) {
      return DYNAMIC;
    }
    Iterator<Type> others = counterparts(other);
    return map(part -> part.join(others.next()));
  }

  /** Core casts what it can box, and can take apart anything else but a list. */
  default boolean castsInCoreTo(Type other) {
    if (isBoxable() && other.isBoxable()) {
      return true;
    }
    if (equals(DYNAMIC) || other.equals(DYNAMIC)) {
      return false;
    }
    if (this instanceof ListOf) {
      return isAlike(other);
    }
    Iterator<Type> others = counterparts(other);
    return parts().stream().allMatch(part -> part.castsInCoreTo(others.next()));
  }

  /** Equal but for the names of bound variables. */
  private boolean isAlike(Type other) {
    if (!ground().equals(other.ground())) {
      return false;
    }
    Iterator<Type> others = counterparts(other);
    return parts().stream().allMatch(part -> part.isAlike(others.next()));
  }

  private Iterator<Type> counterparts(Type other) {
    return this instanceof Forall forall
        ? List.of(((Forall) other).at(forall.variable())).iterator()
        : other.parts().iterator();
  }

  default String source() {
    if (this instanceof Arrow arrow) {
      String from = arrow.from().source();
      boolean loose = arrow.from() instanceof Arrow;
      return (loose ? "(" + from + ")" : from) + " -> " + arrow.to().source();
    } else if (this instanceof Product product) {
      return "(" + product.first().source() + ", " + product.second().source() + ")";
    } else if (this instanceof ListOf list) {
      return "[" + list.element().source() + "]";
    } else if (this instanceof Forall forall) {
      return "(forall " + forall.variable().binder() + ". " + forall.body().source() + ")";
    }
    return this instanceof Variable variable ? variable.name() : ((Base) this).name();
  }
}
