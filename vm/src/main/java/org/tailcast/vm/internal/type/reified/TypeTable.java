package org.tailcast.vm.internal.type.reified;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.WeakHashMap;

/** Interns types. It holds them weakly, as a program can build any number. */
public final class TypeTable {
  private static final Object NO_DATUM = "";

  private final Map<TypeValue.Key, WeakReference<TypeValue>> types = new WeakHashMap<>();
  private final TypeValue dynamic = of(Head.DYNAMIC);
  private final TypeValue function = of(Head.FUNCTION, dynamic, dynamic);
  private final TypeValue pair = of(Head.PAIR, dynamic, dynamic);
  private final TypeValue list = of(Head.LIST, dynamic);

  public TypeValue dynamic() {
    return dynamic;
  }

  public TypeValue of(Head head, TypeValue... parts) {
    return intern(new TypeValue(head, NO_DATUM, parts));
  }

  public TypeValue labels(Collection<String> labels) {
    return intern(new TypeValue(Head.LABELS, new TreeSet<>(labels)));
  }

  TypeValue variable(int index) {
    return intern(new TypeValue(Head.VARIABLE, index));
  }

  /** A type that code computes, or in a compiler one that only the run knows. */
  public TypeValue computed(Head head, Object code) {
    return intern(new TypeValue(head, code));
  }

  private TypeValue intern(TypeValue draft) {
    WeakReference<TypeValue> entry = types.get(draft.key);
    TypeValue known = entry == null ? null : entry.get();
    if (known != null) {
      return known;
    }
    types.put(draft.key, new WeakReference<>(draft));
    return draft;
  }

  /** The tag under which a value of this type enters the dynamic type. */
  public TypeValue ground(TypeValue type) {
    return switch (type.head) {
      case FUNCTION -> function;
      case PAIR -> pair;
      case LIST -> list;
      case FORALL -> of(Head.FORALL, type.parts[0], dynamic);
      default -> type;
    };
  }

  /** The body of a {@code forall} at a type. */
  public TypeValue instantiate(TypeValue forall, TypeValue argument) {
    return new Rewriting(argument, true).rewrite(forall.parts[1], 0);
  }

  /** The {@code forall} that binds a type, which is not plain, where it occurs in the body. */
  public TypeValue generalize(TypeValue variable, TypeValue bound, TypeValue body) {
    return of(Head.FORALL, bound, new Rewriting(variable, false).rewrite(body, 0));
  }

  /** Exchanges a bound variable and a closed type. Shared parts are visited once. */
  private final class Rewriting {
    private final TypeValue closed;
    private final boolean opens;
    private final Map<List<Object>, TypeValue> done = new HashMap<>();

    Rewriting(TypeValue closed, boolean opens) {
      this.closed = closed;
      this.opens = opens;
    }

    TypeValue rewrite(TypeValue type, int depth) {
      if (opens ? type.openness <= depth : type.plain) {
        return type;
      }
      if (type.parts.length == 0) {
        return opens ? closed : type == closed ? variable(depth) : type;
      }
      TypeValue result = done.get(List.of(type, depth));
      if (result == null) {
        TypeValue[] parts = new TypeValue[type.parts.length];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = rewrite(type.parts[i], depth + type.bindersOver(i));
        }
        result = of(type.head, parts);
        done.put(List.of(type, depth), result);
      }
      return result;
    }
  }
}
