package org.tailcast.conformance.ldgv;

import java.util.List;
import java.util.Map;

/** A type as it is written. */
sealed interface Type {
  /** The binder of a Π or Σ whose second part does not depend on the first. */
  String UNUSED = "_";

  Type DYNAMIC = new Base("*");
  Type BOTTOM = new Base("Bot");
  Type UNIT = new Base("Unit");
  Type NAT = new Base("Nat");
  Type INT = new Base("Int");
  Type DOUBLE = new Base("Double");
  Type STRING = new Base("String");

  record Base(String name) implements Type {}

  /** The labels are sorted. */
  record Labels(List<String> labels) implements Type {}

  /** Π or Σ. */
  record Dependent(boolean isPair, String binder, Type first, Type second) implements Type {
    boolean depends() {
      return !binder.equals(UNUSED);
    }

    Type secondAt(Term index) {
      return Substitution.of(binder, index).in(second);
    }
  }

  record Case(Term header, Map<String, Type> branches) implements Type {}

  record NatRec(Term index, Type zero, String previous, Type successor) implements Type {
    NatRec at(Term other) {
      return new NatRec(other, zero, previous, successor);
    }

    Type successorOf(Type layer) {
      return Substitution.of(previous, layer).in(successor);
    }
  }

  record Variable(String name) implements Type {}

  static Labels singleton(String label) {
    return new Labels(List.of(label));
  }

  static Dependent function(Type domain, Type codomain) {
    return new Dependent(false, UNUSED, domain, codomain);
  }

  static Dependent pair(Type first, Type second) {
    return new Dependent(true, UNUSED, first, second);
  }

  static Dependent ground(boolean isPair) {
    return new Dependent(isPair, UNUSED, DYNAMIC, DYNAMIC);
  }

  /** Subtyping on the types without parts. */
  default boolean isBelow(Type other) {
    return equals(other)
        || (equals(NAT) && other.equals(INT))
        || (this instanceof Labels some
            && other instanceof Labels more
            && more.labels.containsAll(some.labels));
  }

  /** One layer of a {@code natrec} at a literal. */
  default Type unfolded() {
    if (!(this instanceof NatRec natrec && natrec.index instanceof Term.Literal literal)) {
      return this;
    }
    int index = Integer.parseInt(literal.text());
    return (index == 0 ? natrec.zero : natrec.successorOf(natrec.at(Term.number(index - 1))))
        .unfolded();
  }
}
