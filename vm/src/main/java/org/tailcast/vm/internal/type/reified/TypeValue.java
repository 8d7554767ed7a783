package org.tailcast.vm.internal.type.reified;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.value.Representation;

/** A type as a value. Those of one {@link TypeTable} are the same object if they are equal. */
public final class TypeValue implements TypeGraph {
  final Head head;
  final TypeValue[] parts;

  /** The sorted labels, the index of a variable, or what computes the type; else nothing. */
  final Object datum;

  /** Whether no code is needed to know the whole type, so that looking at it cannot fail. */
  final boolean plain;

  /** Whether it is made of Nat and Unit alone, by functions, pairs and lists. */
  final boolean simple;

  /** How many enclosing {@code forall}s its variables need. */
  final int openness;

  private final int hash;

  TypeValue(Head head, Object datum, TypeValue... parts) {
    this.head = head;
    this.datum = datum;
    this.parts = parts;
    boolean allPlain = head != Head.COMPUTED && head != Head.FAMILY;
    boolean allSimple = head == Head.NAT || head == Head.UNIT || parts.length > 0;
    int needed = head == Head.VARIABLE ? (Integer) datum + 1 : 0;
    int mixed = 31 * head.spelling.hashCode() + datum.hashCode();
    for (int i = 0; i < parts.length; i++) {
      allPlain &= parts[i].plain;
      allSimple &= parts[i].simple;
      needed = Math.max(needed, parts[i].openness - bindersOver(i));
      mixed = Integer.rotateLeft(mixed * 0x9e3779b1, 13) + parts[i].hash;
    }
    plain = allPlain;
    simple = allSimple && head != Head.FORALL;
    openness = needed;
    hash = mixed;
  }

  public Head head() {
    return head;
  }

  public boolean is(Head other) {
    return head == other;
  }

  public TypeValue part(int index) {
    return parts[index];
  }

  public int partCount() {
    return parts.length;
  }

  public Object datum() {
    return datum;
  }

  public boolean isSimple() {
    return simple;
  }

  public boolean isPlain() {
    return plain;
  }

  public boolean isDynamic() {
    return head == Head.DYNAMIC || head == Head.BOX;
  }

  /** How many variables this type binds in a part. */
  int bindersOver(int part) {
    return (head == Head.FORALL && part == 1) ? 1 : 0;
  }

  /** The order on base types, which is all that a cast between two of them checks. */
  public boolean isBelow(TypeValue other) {
    return this == other
        || (head == Head.NAT && other.head == Head.INT)
        || (head == Head.LABELS && other.head == head && other.labels().containsAll(labels()));
  }

  /** Whether {@code other} is this type with some parts made dynamic. */
  public boolean isAsPreciseAs(TypeValue other) {
    return isAsPreciseAs(other, new HashSet<>());
  }

  /** Shared parts are compared once, or the time would be exponential. */
  private boolean isAsPreciseAs(TypeValue other, Set<List<TypeValue>> compared) {
    if (this == other || other.head == Head.DYNAMIC || !compared.add(List.of(this, other))) {
      return true;
    }
    boolean precise = matches(other);
    for (int i = 0; precise && i < parts.length; i++) {
      precise = parts[i].isAsPreciseAs(other.parts[i], compared);
    }
    return precise;
  }

  /** Whether a cast to the other type goes on to the parts. */
  public boolean matches(TypeValue other) {
    return parts.length > 0
        && head == other.head
        && (head != Head.FORALL || parts[0] == other.parts[0]);
  }

  public Collection<?> labels() {
    return (Collection<?>) datum;
  }

  @Override
  public String entryName() {
    if (head != Head.LABELS) {
      return head == Head.VARIABLE ? head.spelling + datum : head.spelling;
    }
    StringBuilder name = new StringBuilder();
    for (Object label : labels()) {
      name.append(head.spelling).append(label);
    }
    return name.toString();
  }

  @Override
  public List<TypeValue> parts() {
    return List.of(parts);
  }

  @Override
  public Representation representation() {
    return Representation.REFERENCE;
  }

  /** Only for the table: a hash and a comparison that take the parts to be interned. */
  static final class Key {
    private final TypeValue type;

    Key(TypeValue type) {
      this.type = type;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && type.head == key.type.head
          && type.datum.equals(key.type.datum)
          && Arrays.equals(type.parts, key.type.parts);
    }

    @Override
    public int hashCode() {
      return type.hash;
    }
  }

  /** Keeps the table's weak entry alive as long as the type is. */
  final Key key = new Key(this);
}
