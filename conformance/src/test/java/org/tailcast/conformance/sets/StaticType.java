package org.tailcast.conformance.sets;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A set of values, as a formula. Unions and intersections are flat sets, so only finitely many can
 * be made from the parts of a type; that is why {@link Subtyping} ends on recursive types.
 */
public sealed interface StaticType {
  StaticType ANY = new Intersection(Set.of());
  StaticType EMPTY = new Union(Set.of());
  StaticType INT = new All(Kind.INT);
  StaticType FLOAT = new All(Kind.FLOAT);
  StaticType STRING = new All(Kind.STRING);
  StaticType UNIT = new All(Kind.UNIT);
  StaticType PAIR = new All(Kind.PAIR);
  StaticType FUN = new All(Kind.FUNCTION);
  Fields RECORD = new Fields(new TreeMap<>(), true);
  Fields NO_FIELDS = new Fields(new TreeMap<>(), false);
  StaticType NIL = atom("nil");
  StaticType BOOL = atom("true").or(atom("false"));

  /** Some values of one kind. */
  sealed interface Literal extends StaticType {
    Kind kind();
  }

  /** Every value of a kind. */
  record All(Kind kind) implements Literal {}

  /** One float, string, character or atom. */
  record Constant(Kind kind, String text) implements Literal {}

  /** Both ends are included, and null is no end. */
  record Interval(BigInteger least, BigInteger greatest) implements Literal {
    @Override
    public Kind kind() {
      return Kind.INT;
    }

    boolean holds(BigInteger number) {
      return (least == null || least.compareTo(number) <= 0)
          && (greatest == null || number.compareTo(greatest) <= 0);
    }
  }

  /** A product. */
  record Pair(StaticType first, StaticType second) implements Literal {
    @Override
    public Kind kind() {
      return Kind.PAIR;
    }
  }

  /** The functions that accept all of the domain and, if they return, give a result. */
  record Arrow(StaticType domain, StaticType result) implements Literal {
    @Override
    public Kind kind() {
      return Kind.FUNCTION;
    }
  }

  /** What a record may have under one label: a value of a type or, if it is optional, nothing. */
  record Field(StaticType type, boolean isOptional) {
    Field and(Field other) {
      return new Field(type.and(other.type), isOptional && other.isOptional);
    }

    Field minus(Field other) {
      return new Field(type.minus(other.type), isOptional && !other.isOptional);
    }
  }

  /** The records with these fields and, if it is open, any others. */
  record Fields(SortedMap<String, Field> listed, boolean isOpen) implements Literal {
    @Override
    public Kind kind() {
      return Kind.RECORD;
    }

    public Field at(String label) {
      return listed.getOrDefault(label, new Field(isOpen ? ANY : EMPTY, true));
    }

    public Fields with(String label, Field field) {
      SortedMap<String, Field> more = new TreeMap<>(listed);
      more.put(label, field);
      return new Fields(more, isOpen);
    }

    public Fields with(String label, StaticType type) {
      return with(label, new Field(type, false));
    }
  }

  /** The refs or the arrays of some content. */
  record Cell(Kind kind, StaticType content) implements Literal {}

  /** The values of any member. */
  record Union(Set<StaticType> members) implements StaticType {}

  /** The values of every member. */
  record Intersection(Set<StaticType> members) implements StaticType {}

  /** A complement. */
  record Not(StaticType operand) implements StaticType {}

  /** A name for a type, which may hold an equal name under a constructor. */
  non-sealed interface Alias extends StaticType {
    StaticType unfold();
  }

  static StaticType atom(String name) {
    return new Constant(Kind.ATOM, name);
  }

  static StaticType interval(long least, long greatest) {
    return new Interval(BigInteger.valueOf(least), BigInteger.valueOf(greatest));
  }

  static StaticType union(Collection<? extends StaticType> types) {
    Set<StaticType> members = new LinkedHashSet<>();
    for (StaticType type : types) {
      members.addAll(type instanceof Union union ? union.members() : Set.of(type));
    }
    return members.size() == 1 ? members.iterator().next() : new Union(members);
  }

  static StaticType intersection(Collection<? extends StaticType> types) {
    Set<StaticType> members = new LinkedHashSet<>();
    for (StaticType type : types) {
      members.addAll(type instanceof Intersection all ? all.members() : Set.of(type));
    }
    return members.size() == 1 ? members.iterator().next() : new Intersection(members);
  }

  default StaticType or(StaticType other) {
    return union(List.of(this, other));
  }

  default StaticType and(StaticType other) {
    return intersection(List.of(this, other));
  }

  default StaticType not() {
    return this instanceof Not not ? not.operand() : new Not(this);
  }

  default StaticType minus(StaticType other) {
    return and(other.not());
  }

  default Pair times(StaticType second) {
    return new Pair(this, second);
  }

  default Arrow to(StaticType result) {
    return new Arrow(this, result);
  }
}
