package org.tailcast.vm.internal.type.set;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Text;
import org.tailcast.vm.internal.value.Unit;

/**
 * The kinds of constant, other than integers and characters. A constant is known by a key of text.
 */
public enum Sort {
  ATOM("Atom"),
  STRING("String"),
  FLOAT("Float"),
  /** Its one constant is never listed: a type has all of this sort, or none. */
  UNIT("Unit");

  public static final List<Sort> ALL = List.of(values());

  private final String typeName;

  Sort(String typeName) {
    this.typeName = typeName;
  }

  public String typeName() {
    return typeName;
  }

  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  /** Null for any other value. */
  public static @Nullable Sort of(Object value) {
    if (value instanceof String) {
      return ATOM;
    }
    if (value instanceof Text) {
      return STRING;
    }
    return value instanceof Double ? FLOAT : value instanceof Unit ? UNIT : null;
  }

  /** Adding zero makes the two zeros, which are equal, one key. */
  public static String key(Object constant) {
    return constant instanceof Double real ? Double.toString(real + 0.0) : constant.toString();
  }

  public Object constant(String key) {
    return switch (this) {
      case ATOM -> Atoms.named(key);
      case STRING -> new Text(key);
      case FLOAT -> Double.parseDouble(key);
      case UNIT -> Unit.VALUE;
    };
  }

  /** A constant in a set that has one. */
  Object example(Members members) {
    if (!members.isCofinite()) {
      return constant(members.keys().get(0));
    }
    int attempt = 0;
    while (!members.contains(candidate(attempt))) {
      attempt++;
    }
    return constant(candidate(attempt));
  }

  private String candidate(int attempt) {
    if (this == FLOAT) {
      return Double.toString(attempt);
    }
    return attempt == 0 ? "other" : "other" + attempt;
  }
}
